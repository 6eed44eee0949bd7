@echo off
rem Runs noisewire from the folder that holds this file.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set /a NURSERY=32*NUMBER_OF_PROCESSORS
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr %JAVA_OPTS% -XX:MaxNewSize=%NURSERY%m -jar "%~dp0lib\noisewire.jar" %*
exit /b %ERRORLEVEL%
