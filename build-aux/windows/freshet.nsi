; Installs for one user, so that it needs no administrator.  make-installer defines VERSION, FOLDER, ICON and OUTPUT.
Target amd64-unicode
!include MUI2.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Freshet"
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\bin\freshet.exe"

Name "Freshet"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Freshet"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma

; There is no choice of folder, because an upgrade and the uninstaller empty it.
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Spanish
!insertmacro MUI_LANGUAGE Italian

!macro RemoveFiles
  ${If} ${FileExists} "$INSTDIR\bin\freshet.exe"
    RMDir /r "$INSTDIR\bin"
    RMDir /r "$INSTDIR\etc"
    RMDir /r "$INSTDIR\lib"
    RMDir /r "$INSTDIR\share"
  ${EndIf}
!macroend

!macro AnnounceFileTypes
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
!macroend

Section
  !insertmacro RemoveFiles
  SetOutPath "$INSTDIR"
  File /r "${FOLDER}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\Freshet.lnk" "$INSTDIR\bin\freshet.exe"

  WriteRegStr HKCU "Software\Classes\.freshet" "" "Freshet.Project"
  WriteRegStr HKCU "Software\Classes\Freshet.Project" "" "Freshet project"
  WriteRegStr HKCU "Software\Classes\Freshet.Project\DefaultIcon" "" "$INSTDIR\bin\freshet.exe,0"
  WriteRegStr HKCU "Software\Classes\Freshet.Project\shell\open\command" "" '"$INSTDIR\bin\freshet.exe" "%1"'
  !insertmacro AnnounceFileTypes

  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "Freshet"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\bin\freshet.exe"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

Section Uninstall
  !insertmacro RemoveFiles
  Delete "$INSTDIR\COPYING.txt"
  Delete "$INSTDIR\LIBRARIES.txt"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\Freshet.lnk"

  DeleteRegKey HKCU "Software\Classes\.freshet"
  DeleteRegKey HKCU "Software\Classes\Freshet.Project"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
  !insertmacro AnnounceFileTypes
SectionEnd
