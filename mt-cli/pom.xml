<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bravo.mt</groupId>
    <artifactId>bravo</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>mt-cli</artifactId>
  <description>The bravo command</description>

  <dependencies>
    <dependency>
      <groupId>bravo.mt</groupId>
      <artifactId>mt-pipeline</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bravo.mt</groupId>
      <artifactId>mt-server</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>bravo.mt</groupId>
      <artifactId>mt-server</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-support</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>2.0.8</version>
      <scope>test</scope>
      <!-- Its older Jackson would otherwise replace mt-config's in the download. -->
      <exclusions>
        <exclusion>
          <groupId>com.fasterxml.jackson.dataformat</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.fasterxml.jackson.core</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- target/lib becomes the module path, and target/built tells ./bravo when it was made. -->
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
                <touch file="${project.build.directory}/built"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The archives for download, which the quick build of ./bravo has no use for. -->
    <profile>
      <id>download</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <properties>
        <download.name>bravo-${project.version}</download.name>
        <class.archive>${project.build.directory}/classes.jsa</class.archive>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>completion-and-schema</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <presetdef name="bravo">
                      <java modulepath="${project.build.directory}/lib" module="bravo.mt.cli"
                        classname="bravo.mt.cli.Bravo" fork="true" failonerror="true" logError="true"/>
                    </presetdef>
                    <bravo output="${project.build.directory}/bravo.bash">
                      <arg value="completion"/>
                    </bravo>
                    <bravo output="${project.build.directory}/experiment.schema.json">
                      <arg value="schema"/>
                    </bravo>
                  </target>
                </configuration>
              </execution>
              <!-- Tests of signals, full disks and servers start Java about a hundred times, and each start
                   maps the demo's classes ready to use.
                   Users get no such archive: with one, Java 17 can refuse a module's package as sealed. -->
              <execution>
                <id>class-archive</id>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <skip>${skipTests}</skip>
                  <target>
                    <exec executable="${project.basedir}/src/main/bin/bravo" osfamily="unix" failonerror="true"
                      dir="${project.build.directory}" output="${project.build.directory}/classes.log">
                      <env key="JAVA_HOME" value="${java.home}"/>
                      <env key="BRAVO_LIB" value="${project.build.directory}/lib"/>
                      <env key="BRAVO_JAVA_OPTS" value="-XX:TieredStopAtLevel=1 -XX:ArchiveClassesAtExit=classes.jsa"/>
                      <arg line="demo --out classes-demo"/>
                    </exec>
                    <delete dir="${project.build.directory}/classes-demo"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <version>3.7.1</version>
            <configuration>
              <descriptors>
                <descriptor>src/main/assembly/download.xml</descriptor>
              </descriptors>
              <finalName>${download.name}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <recompressZippedFiles>false</recompressZippedFiles>
              <tarLongFileMode>posix</tarLongFileMode>
            </configuration>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <download.name>${download.name}</download.name>
                <class.archive>${class.archive}</class.archive>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
