#include "app/studio/window/actions.h"

#include "app/studio/appearance/theme.h"

namespace weft::studio {
namespace {

QAction* make(QObject* owner, const char* name, const QString& label, const QKeySequence& keys = {},
              const QString& icon = {})
{
    auto* action = new QAction(themedIcon(icon), label, owner);
    action->setObjectName(name);
    action->setShortcut(keys);
    return action;
}

} // namespace

Actions::Actions(QObject* owner)
    : newProject(make(owner, "newProject", tr("&New Project"), QKeySequence::New, "new")),
      open(make(owner, "open", tr("&Open…"), QKeySequence::Open, "open")),
      openSample(make(owner, "openSample", tr("Open Sa&mple"), {}, "image")),
      addTextures(make(owner, "addTextures", tr("Add &Textures…"), Qt::CTRL | Qt::Key_T, "add")),
      addFolder(make(owner, "addFolder", tr("Add &Folder…"), Qt::CTRL | Qt::SHIFT | Qt::Key_T, "add-folder")),
      save(make(owner, "save", tr("&Save Project"), QKeySequence::Save, "save")),
      saveAs(make(owner, "saveAs", tr("Save Project &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S)),
      exportTexture(make(owner, "exportTexture", tr("&Export…"), Qt::CTRL | Qt::Key_E, "export")),
      batch(make(owner, "batch", tr("&Batch Export…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E, "batch")),
      quit(make(owner, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q)),
      undo(make(owner, "undo", tr("&Undo"), QKeySequence::Undo, "undo")),
      redo(make(owner, "redo", tr("&Redo"), {}, "redo")),
      copyCommandLine(make(owner, "copyCommandLine", tr("&Copy as Command Line"), Qt::CTRL | Qt::SHIFT | Qt::Key_C,
                           "command-line")),
      selectAll(make(owner, "selectAll", tr("Select &All Textures"), QKeySequence::SelectAll)),
      find(make(owner, "find", tr("&Filter Textures"), QKeySequence::Find, "search")),
      next(make(owner, "next", tr("&Next Texture"), Qt::CTRL | Qt::Key_PageDown)),
      previous(make(owner, "previous", tr("&Previous Texture"), Qt::CTRL | Qt::Key_PageUp)),
      relink(make(owner, "relink", tr("Re&link…"), {}, "relink")),
      remove(make(owner, "remove", tr("Re&move from Project"), QKeySequence::Delete, "remove")),
      pin(make(owner, "pin", tr("&Pin for Comparison"), Qt::CTRL | Qt::Key_B, "pin")),
      pinHardware(make(owner, "pinHardware", tr("Compare with &BC and ASTC"), Qt::CTRL | Qt::SHIFT | Qt::Key_B)),
      resetLayout(make(owner, "resetLayout", tr("&Reset Layout")))
{
    redo->setShortcuts({QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_Z), QKeySequence(Qt::CTRL | Qt::Key_Y)});
    quit->setMenuRole(QAction::QuitRole);
    pin->setCheckable(true);
    pin->setToolTip(tr("Keep this result on side A while you try other settings"));
    pinHardware->setIconText(tr("BC/ASTC"));
    pinHardware->setToolTip(tr("Put the best hardware format of no more than this size on side A"));
}

} // namespace weft::studio
