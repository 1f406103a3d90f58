@echo off
rem Starts Whitney on Windows, as the script "whitney" does on Linux and macOS. Keep the two in step.
rem JAVA_HOME chooses the Java, and JAVA_TOOL_OPTIONS adds options to it, such as -Xmx8g.
rem Paths stay in quotes and outside of blocks, so that they may hold spaces, brackets and ampersands.
setlocal EnableExtensions DisableDelayedExpansion

set "w_home=%~dp0"
set "w_home=%w_home:~0,-1%"
if not "%w_home:#=%"=="%w_home%" goto bad_home
if defined PMI_SIZE if not "%PMI_SIZE%"=="1" goto no_ranks

set "w_java="
call :try_java "%w_home%\runtime"
rem A substitution in a variable that is not defined garbles its line, even behind "if defined".
if not defined JAVA_HOME goto other_javas
call :try_java "%JAVA_HOME:"=%"
:other_javas
for %%j in (java.exe) do if not "%%~$PATH:j"=="" call :try_java "%%~dp$PATH:j.."
for %%v in ("Eclipse Adoptium" Java Microsoft Zulu "Amazon Corretto") do for /d %%j in ("%ProgramFiles%\%%~v\*") do call :try_java "%%~j"
if not defined w_java goto no_java

pushd "%w_home%\plugins"
for %%j in (org.eclipse.osgi_*.jar) do set "w_framework=%%~nj"
for %%j in (org.whitneypic.launcher_*.jar) do set "w_launcher=%%~nj"
popd
set w_start="%w_java%\bin\java.exe" "@%w_home%\lib\jvm.options" "-Dwhitney.home=%w_home%" -cp "%w_home%\plugins\%w_framework%.jar;%w_home%\plugins\%w_launcher%.jar"
set w_dropins="-Dwhitney.dropins.0=%APPDATA%\whitney\dropins" "-Dwhitney.dropins.1=%w_home%\dropins"
set "w_main=org.whitneypic.launcher.Launcher"

rem A cache serves one build of the product, in one place, on one Java.
set "w_place=%w_home::=%"
set "w_key=%w_launcher:*_=%-%w_version%-%w_place:\=_%"

rem The workbench opens if all the arguments, of which there may be none, are case files or name plug-ins.
:next_argument
if "%~1"=="" goto workbench
if "%~1"=="--plugins" if not "%~2"=="" shift & shift & goto next_argument
if /i "%~x1"==".wpic" if exist "%~1" shift & goto next_argument

rem A command keeps its young generation small, and collects the old one as it grows.
call :choose_memory "-Xmn48m -Dwhitney.sweep=true"
set "w_caches=%LOCALAPPDATA%\whitney\cache"
set "w_cache=%w_caches%\%w_key%"
if not exist "%w_cache%\" call :prepare
if not exist "%w_cache%\" exit /b 1
%w_start% %w_memory% "-XX:SharedArchiveFile=%w_cache%\classes.jsa" "-Dwhitney.cache=%w_cache%" -Dosgi.configuration.area.readOnly=true %w_dropins% %w_main% %*
exit /b %ERRORLEVEL%

:workbench
set "w_workspace=%USERPROFILE%\Whitney"
if not defined WHITNEY_WORKSPACE goto workspace_chosen
for %%w in ("%WHITNEY_WORKSPACE:"=%\.") do set "w_workspace=%%~fw"
:workspace_chosen
if not "%w_workspace:#=%"=="%w_workspace%" goto bad_workspace
call :choose_memory "-XX:NewRatio=5"
:restart
%w_start% %w_memory% --enable-native-access=ALL-UNNAMED "-Dwhitney.cache=%w_workspace%\.metadata\cache\%w_key%" "-Dwhitney.workspace=%w_workspace%" %w_dropins% %w_main% %*
rem The workbench asks with 23 to be started anew, as after a change of theme.
if %ERRORLEVEL% equ 23 goto restart
exit /b %ERRORLEVEL%

rem Takes the given folder if it is the first that holds Java 25 or newer.
:try_java
if defined w_java exit /b
if not exist "%~1\bin\java.exe" exit /b
if not exist "%~1\release" exit /b
set "w_version=0"
for /f "usebackq tokens=1,2 delims==" %%a in ("%~1\release") do if "%%a"=="JAVA_VERSION" set "w_version=%%~b"
for /f "delims=.-+" %%m in ("%w_version%") do if %%m geq 25 set "w_java=%~f1"
exit /b

rem Sets the collector, the given generations and the heap, except for what JAVA_TOOL_OPTIONS names.
:choose_memory
set "w_collector=-XX:+UseParallelGC"
set "w_generations=%~1"
set "w_heap=-XX:MaxRAMPercentage=80"
if not defined JAVA_TOOL_OPTIONS goto memory_chosen
set "w_own=%JAVA_TOOL_OPTIONS:"=%"
if not "%w_own:-Xmn=%%w_own:NewSize=%%w_own:NewRatio=%"=="%w_own%%w_own%%w_own%" set "w_generations="
if not "%w_own:MaxRAMPercentage=%"=="%w_own%" set "w_heap="
set "w_others=%w_own:+UseSerialGC=%."
set "w_others=%w_others:+UseParallelGC=%"
set "w_others=%w_others:+UseG1GC=%"
set "w_others=%w_others:+UseZGC=%"
set "w_others=%w_others:+UseShenandoahGC=%"
if not "%w_others%"=="%w_own%." set "w_collector=" & set "w_generations="
:memory_chosen
set "w_memory=%w_collector% %w_generations% %w_heap%"
exit /b

rem Makes the cache by checking a tiny case. It appears in one step, so any number of commands can start at once.
:prepare
setlocal
set "JAVA_TOOL_OPTIONS="
call :choose_memory "-Xmn48m -Dwhitney.sweep=true"
set "w_tries=0"
:name_draft
set /a w_tries+=1
if %w_tries% gtr 100 goto no_cache
set "w_made=%w_caches%\draft-%RANDOM%"
mkdir "%w_made%" 2>nul
if errorlevel 1 goto name_draft
%w_start% %w_memory% "-XX:ArchiveClassesAtExit=%w_made%\classes.jsa" "-Dwhitney.cache=%w_made%" -Declipse.consoleLog=true %w_main% check "%w_home%\lib\warm-up.wpic" <nul >"%w_made%\log" 2>&1
set "w_status=%ERRORLEVEL%"
if %w_status% equ 2 set "w_status=0"
if %w_status% equ 0 ren "%w_made%" "%w_key%" 2>nul
if not exist "%w_cache%\" type "%w_made%\log" >&2 & >&2 echo whitney: the product in "%w_home%" does not start.
if exist "%w_made%\" rmdir /s /q "%w_made%"
exit /b

:no_cache
>&2 echo whitney: cannot write a cache in "%w_caches%". Set LOCALAPPDATA to a folder that you can write to.
exit /b 1

:no_java
>&2 echo whitney: Java 25 or newer is needed, and none was found. Install one, or set JAVA_HOME to its folder.
exit /b 1

:no_ranks
>&2 echo whitney: a run cannot be spread over processes on Windows. Start it without mpiexec: it uses all cores.
exit /b 2

:bad_home
>&2 echo whitney: Equinox cannot start from "%w_home%", since that path holds a #. Move or rename the folder.
exit /b 1

:bad_workspace
>&2 echo whitney: the workspace "%w_workspace%" holds a #. Set WHITNEY_WORKSPACE to another folder.
exit /b 1
