/* Shows what a program prints, and takes what is typed for it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/panels/panel.h"

#define B32_TYPE_TERMINAL (b32_terminal_get_type ())
G_DECLARE_FINAL_TYPE (B32Terminal, b32_terminal, B32, TERMINAL, B32Panel)
