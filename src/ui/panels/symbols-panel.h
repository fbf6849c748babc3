/* The program's names, with what its data holds now.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/panels/panel.h"

#define B32_TYPE_SYMBOLS_PANEL (b32_symbols_panel_get_type ())
G_DECLARE_FINAL_TYPE (B32SymbolsPanel, b32_symbols_panel, B32, SYMBOLS_PANEL, B32Panel)
