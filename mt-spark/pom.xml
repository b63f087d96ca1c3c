<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bravo.mt</groupId>
    <artifactId>bravo</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>mt-spark</artifactId>
  <description>Runs the heavy steps on Apache Spark</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
    </dependency>
    <!-- Spark's own version; Maven would pick Avro's older one. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.21.2</version>
    </dependency>
    <!-- mt-cluster needs these two to pack a task. -->
    <dependency>
      <groupId>bravo.mt</groupId>
      <artifactId>mt-config</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>bravo.mt</groupId>
      <artifactId>mt-io</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>bravo.mt</groupId>
      <artifactId>mt-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>bravo.mt</groupId>
      <artifactId>mt-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- Bravo's libraries stay out, so that Spark gets the versions that it was built with. -->
    <dependency>
      <groupId>bravo.mt</groupId>
      <artifactId>mt-cluster</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>bravo.mt</groupId>
      <artifactId>mt-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx1g --add-opens=java.base/java.lang=ALL-UNNAMED
            --add-opens=java.base/java.lang.invoke=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED
            --add-opens=java.base/java.util=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED</argLine>
        </configuration>
      </plugin>
      <!-- target/lib is Spark's class path, and target/bravo-spark.jar holds all of Bravo for spark-submit. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <sync todir="${project.build.directory}/lib" overwrite="true">
                  <mappedresources>
                    <restrict>
                      <path>
                        <path refid="maven.runtime.classpath"/>
                        <pathelement location="${project.build.directory}/${project.build.finalName}.jar"/>
                      </path>
                      <name name="*.jar"/>
                    </restrict>
                    <flattenmapper/>
                  </mappedresources>
                </sync>
                <jar destfile="${project.build.directory}/bravo-spark.jar" compress="false">
                  <manifest>
                    <attribute name="Main-Class" value="bravo.mt.spark.Submit"/>
                  </manifest>
                  <fileset dir="${project.build.outputDirectory}" includes="bravo/mt/spark/Submit.class"/>
                  <zipfileset file="${project.build.directory}/${project.build.finalName}.jar" prefix="lib"/>
                  <zipfileset dir="${project.basedir}/../mt-cli/target/lib" prefix="lib" erroronmissingdir="false"/>
                </jar>
                <touch file="${project.build.directory}/built"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- bravo-spark.jar takes mt-cli's jars, so a parallel build must make those first. mt-spark/build has them
         already, and must not replace them under the Bravo that calls it. -->
    <profile>
      <id>after-the-command</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>bravo.mt</groupId>
          <artifactId>mt-cli</artifactId>
          <version>${project.version}</version>
          <scope>test</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
