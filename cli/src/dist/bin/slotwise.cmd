@echo off
rem Starts Slotwise. Reads JAVA_HOME and JAVA_OPTS.
setlocal
set "SLOTWISE_JAVA=java"
if defined JAVA_HOME set "SLOTWISE_JAVA=%JAVA_HOME%\bin\java.exe"

rem Slotwise writes UTF-8, so the console reads UTF-8 while it runs.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "SLOTWISE_PAGE=%%p"
chcp 65001 <nul >nul

"%SLOTWISE_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\lib\slotwise.jar" %*
set "SLOTWISE_EXIT=%ERRORLEVEL%"

chcp %SLOTWISE_PAGE% <nul >nul
if "%SLOTWISE_EXIT%"=="9009" echo slotwise: Java was not found. Maybe install Java 17 or later, or correct JAVA_HOME. 1>&2
exit /b %SLOTWISE_EXIT%
