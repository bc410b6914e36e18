@echo off
rem Starts Lagoon on Windows. LAGOON_JAVA_OPTS adds options for the JVM.
rem Paths may have spaces, brackets, ampersands and exclamation marks. So they are always in quotes,
rem and never stand in a call, or in a line with delayed expansion.
rem Every variable here starts with an underscore, since Java inherits them.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="
for %%d in ("%~dp0..") do set "_home=%%~fd"
if not "%_home:!\=%"=="%_home%" goto misplaced
if not "%_home:;=%"=="%_home%" goto misplaced
if "%_home:~-1%"=="!" goto misplaced
set "_build="
for /f "usebackq" %%b in ("%_home%\lib\build") do set "_build=%%b"

set "_java="
set "_versions=25"
call :search
set "_versions=26 27 28 29 30 31 32 33 34 35 36 37 38 39"
if not defined _java call :search
if defined _java goto start
>&2 echo lagoon: Java 25 is needed, and none was found
>&2 echo   Install Temurin 25 from https://adoptium.net.
>&2 echo   If it is installed in an unusual place, set JAVA_HOME to its folder.
if "%~1"=="" call :hold
exit /b 1

:misplaced
>&2 echo lagoon: Java cannot run from a path with a semicolon, or with a name that ends in !
>&2 echo   Move or rename "%_home%".
if "%~1"=="" call :hold
exit /b 1

:start
rem A small young generation keeps a long run's memory flat.
set "_young=-Xmn24m"
if "%~1"=="" set "_young=-Xmn128m"
if "%~1"=="ide" set "_young=-Xmn128m"

rem The start-up cache has a folder for each place that Lagoon is in: see StartUpCache.
set "_place=%_home::=%"
set "_place=%_place:\=_%"
set "_cache=%LOCALAPPDATA%\lagoon\start-up\%_place%\%_build%.aot"
if not defined LOCALAPPDATA set "_cache="
set "_use="
if exist "%_cache%" set _use="-XX:AOTCache=%_cache%"

rem cmd drops each caret outside quotes. With these, Lagoon puts it back or warns: see CmdCarets.
set _LAGOON_ARGUMENTS=%*
setlocal EnableDelayedExpansion
set "_LAGOON_CMD_LINE=cmd: !CMDCMDLINE!"
setlocal DisableDelayedExpansion

rem Lagoon writes UTF-8. Without nul, chcp would eat what is piped into Lagoon.
set "_page="
for /f "tokens=2 delims=:." %%p in ('chcp 2^>nul ^<nul') do set "_page=%%p"
if defined _page chcp 65001 >nul 2>nul <nul

"%_java%" "@%_home%\bin\jvm.options" "-XX:CompilerDirectivesFile=%_home%\bin\jit.json" "-Dlagoon.home=%_home%" "-Dlagoon.cache=%_cache%" %_use% %_young% %LAGOON_JAVA_OPTS% -jar "%_home%\lib\lagoon.jar" %*
set "_status=%ERRORLEVEL%"

if defined _page chcp %_page% >nul 2>nul <nul
if not "%_status%"=="0" if "%~1"=="" call :hold
exit /b %_status%

rem Sets _java to the first Java with one of _versions.
:search
set "_candidate=%_home%\runtime"
call :try
if not defined JAVA_HOME goto path
set "_candidate=%JAVA_HOME:"=%"
call :try
:path
set "_found="
for %%j in (java.exe) do set "_found=%%~dp$PATH:j"
set "_candidate=%_found%.."
if defined _found call :try
for %%v in ("Eclipse Adoptium" Java Microsoft Zulu "Amazon Corretto" BellSoft) do (
  set "_vendor=%ProgramFiles%\%%~v"
  call :vendor
)
set "_vendor=%LOCALAPPDATA%\Programs\Eclipse Adoptium"
call :vendor
set "_vendor=%USERPROFILE%\.jdks"
call :vendor
exit /b 0

:vendor
if defined _java exit /b 0
if not exist "%_vendor%" exit /b 0
pushd "%_vendor%" 2>nul
if errorlevel 1 exit /b 0
for /d %%d in (*) do (
  set "_candidate=%%~fd"
  call :try
)
popd
exit /b 0

rem It reads the release file, which is much quicker than starting Java.
:try
if defined _java exit /b 0
if not exist "%_candidate%\bin\java.exe" exit /b 0
if not exist "%_candidate%\release" exit /b 0
set "_version=none"
for /f "usebackq tokens=1,2 delims==" %%a in ("%_candidate%\release") do if "%%a"=="JAVA_VERSION" set "_version=%%~b"
for %%v in (%_versions%) do if "%%v"=="%_version:~0,2%" set "_java=%_candidate%\bin\java.exe"
exit /b 0

rem After a double click, the window would close before its message is read.
:hold
timeout /t 20 >nul 2>nul
exit /b 0
