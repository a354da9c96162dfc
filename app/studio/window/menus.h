#pragma once

class QMainWindow;

namespace weft::studio {

struct Actions;
class FileCommands;
class Workspace;

/// Fills the window's menu bar. The items for the theme, the language and help do their own work.
void addMenus(QMainWindow& window, const Actions& actions, FileCommands& files, Workspace& workspace);

} // namespace weft::studio
