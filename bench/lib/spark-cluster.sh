#!/usr/bin/env bash
# A standalone Spark cluster on loopback, for bench/spark: a master, and two workers of one core each.
# shellcheck disable=SC2154
daemons=()

# await SECONDS WHAT COMMAND...: waits until a command succeeds.
await() {
    local deadline=$((SECONDS + $1))
    until "${@:3}"; do
        ((SECONDS < deadline)) || { echo "gave up waiting for $2" >&2; return 1; }
        sleep 0.2
    done
}

# Spark's scripts are not in Maven, so its classes are started directly, from a home that has only its jars.
spark_home() {
    export SPARK_HOME=$work/spark SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_DIRS=$work/scratch
    [[ -e $SPARK_HOME ]] && return
    "$root/mt-spark/build"
    mkdir -p "$SPARK_HOME/jars"
    touch "$SPARK_HOME/RELEASE"
    ln -s "$root"/mt-spark/target/lib/*.jar "$SPARK_HOME/jars"
    rm "$SPARK_HOME"/jars/mt-spark-*.jar
    spark_java=(java -cp "$SPARK_HOME/jars/*" -Dfile.encoding=UTF-8)
    for package in java.lang java.lang.invoke java.nio java.util sun.nio.ch; do
        spark_java+=("--add-opens=java.base/$package=ALL-UNNAMED")
    done
}

# daemon NAME CLASS ARGUMENT...
daemon() {
    "${spark_java[@]}" -Xmx256m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dspark.master.rest.enabled=false \
        "org.apache.spark.deploy.$2" --host 127.0.0.1 --port 0 --webui-port 0 "${@:3}" >"$work/$1.log" 2>&1 &
    daemons+=($!)
}

# Sets master to the cluster's address.
start_cluster() {
    ((${#daemons[@]} == 0)) || return 0
    spark_home
    daemon master master.Master
    await 90 "the master" grep -qs 'elected leader' "$work/master.log"
    master=$(grep -oE -m 1 'spark://[0-9.:]+' "$work/master.log")
    for worker in 1 2; do
        daemon "worker-$worker" worker.Worker --cores 1 --memory 4g --work-dir "$work/worker-$worker" "$master"
    done
    for worker in 1 2; do
        await 90 "worker $worker" grep -qs 'Successfully registered' "$work/worker-$worker.log"
    done
}

# Prints the process ids of the workers' executors.
executors() {
    ((${#daemons[@]} == 0)) || pgrep -P "${daemons[1]},${daemons[2]}" -x java || true
}

# A worker ends its executors as it stops.
stop_cluster() {
    ((${#daemons[@]} > 0)) || return 0
    kill "${daemons[@]}" 2>/dev/null || true
    wait "${daemons[@]}" 2>/dev/null || true
    daemons=()
}
