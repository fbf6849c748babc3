/* The stack from the top down, with the calls that led here.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/debugger/debugger.h"

GtkWidget *b32_stack_panel_new (B32Debugger *debugger);
