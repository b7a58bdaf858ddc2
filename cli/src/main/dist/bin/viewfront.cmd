@echo off
rem Runs Viewfront. JAVA_HOME chooses the Java, and VIEWFRONT_OPTS gives it options such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if exist "%JAVA%" goto run) else (where /q java && goto run)
echo viewfront: no Java was found; install Java 17 or later, or correct JAVA_HOME 1>&2
exit /b 4

:run
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -XX:TieredStopAtLevel=1 --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %VIEWFRONT_OPTS% -cp "%~dp0..\viewfront.jar" org.viewfront.cli.Main %*
exit /b %ERRORLEVEL%
