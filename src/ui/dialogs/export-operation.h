/* Export: asks for a name, and writes the program as an executable.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

#include "ui/project/file-saver.h"

void b32_export (GtkWindow *window, B32FileSaver *saver);
