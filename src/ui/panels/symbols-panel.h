/* The program's names, with what its data holds now.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/debugger/debugger.h"

GtkWidget *b32_symbols_panel_new (B32Debugger *debugger);
