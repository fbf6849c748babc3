/* The questions that the window asks about a run, each a dialog over @parent's window.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/debugger/debugger.h"

void b32_prompt_origin (GtkWidget *parent, B32Debugger *debugger);
void b32_prompt_cycle_limit (GtkWidget *parent, B32Debugger *debugger);
void b32_prompt_speed (GtkWidget *parent, B32Debugger *debugger);
void b32_prompt_step (GtkWidget *parent, B32Debugger *debugger);
void b32_prompt_condition (GtkWidget *parent, B32Debugger *debugger, guint line);

/* Whether the machine may be edited now; if not, tells the user. The two below check it too. */
gboolean b32_prompt_may_edit (GtkWidget *parent, B32Debugger *debugger);
void b32_prompt_register (GtkWidget *parent, B32Debugger *debugger, guint index);
void b32_prompt_cell (GtkWidget *parent, B32Debugger *debugger, guint32 address);
