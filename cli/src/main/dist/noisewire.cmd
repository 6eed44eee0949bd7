@echo off
rem Runs noisewire from the folder that holds this file.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set /a NURSERY=32*NUMBER_OF_PROCESSORS
rem The user's options may shrink the heap, and this bound would then starve the old generation.
if not defined JAVA_OPTS set "JAVA_OPTS=-XX:MaxNewSize=%NURSERY%m"
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr %JAVA_OPTS% -jar "%~dp0lib\noisewire.jar" %*
exit /b %ERRORLEVEL%
