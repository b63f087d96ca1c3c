@echo off
rem Runs Bravo from its jars. BRAVO_JAVA_OPTS adds options for Java, such as -Xmx8g.
rem No path is expanded inside parentheses, where the one in "Program Files (x86)" would end the block.
setlocal DisableDelayedExpansion
for %%F in ("%~dp0..") do set "bravo_home=%%~fF"

set "bravo_java="
if defined JAVA_HOME goto named
for %%F in (java.exe) do set "bravo_java=%%~$PATH:F"
set "bravo_fault=Java was not found"
if not defined bravo_java goto refuse
goto version

:named
set "bravo_java=%JAVA_HOME:"=%\bin\java.exe"
set "bravo_fault=JAVA_HOME has no bin\java.exe"
if not exist "%bravo_java%" goto refuse

:version
rem Asking Java for its version would start it twice, so only a wrapper, which has no release file, is asked.
set "bravo_version="
for %%F in ("%bravo_java%\..\..\release") do set "bravo_release=%%~fF"
if not exist "%bravo_release%" goto ask
rem The line of MODULES is long, and eol=M skips it.
for /f "usebackq eol=M tokens=1,2 delims==" %%A in ("%bravo_release%") do if "%%A"=="JAVA_VERSION" set "bravo_version=%%~B"
goto compare

:ask
for /f "tokens=2,3" %%A in ('call "%bravo_java%" -version 2^>^&1') do if "%%A"=="version" set "bravo_version=%%~B"

:compare
if not defined bravo_version goto run
set "bravo_fault=Java %bravo_version% is too old"
for /f "delims=.-+" %%A in ("%bravo_version%") do set "bravo_version=%%A"
if %bravo_version% LSS 17 goto refuse

:run
set bravo_options="@%bravo_home%\bin\options\always"
set "bravo_own=none"
if defined BRAVO_JAVA_OPTS set "bravo_own=%BRAVO_JAVA_OPTS:"=%"
if "%bravo_own:GC=%"=="%bravo_own%" set bravo_options=%bravo_options% "@%bravo_home%\bin\options\collector"
for %%C in (align demo run train) do if "%~1"=="%%C" set bravo_options=%bravo_options% "@%bravo_home%\bin\options\train"
if "%~1"=="translate" set bravo_options=%bravo_options% "@%bravo_home%\bin\options\translate"
if "%~1"=="--help" set bravo_options=%bravo_options% "@%bravo_home%\bin\options\help"
if exist "%bravo_home%\plugins" set bravo_options=%bravo_options% "-Dbravo.plugins=%bravo_home%\plugins"

"%bravo_java%" %bravo_options% %BRAVO_JAVA_OPTS% --module-path "%bravo_home%\lib" --module bravo.mt.cli/bravo.mt.cli.Bravo %*
exit /b %ERRORLEVEL%

:refuse
echo bravo: %bravo_fault%; install Java 17 or later, and put it on the PATH or name its folder in JAVA_HOME 1>&2
exit /b 1
