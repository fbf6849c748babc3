/* The base class of the widgets that show a run. Its children stand in a column, unless a subclass
 * sets another layout manager or none.
 *
 * Properties, each set once by the window's template or the drawer, and in this order:
 *   "editor" (B32Editor): only for the panels that need it.
 *   "debugger" (B32Debugger).
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/debugger/debugger.h"
#include "ui/editor/editor.h"

#define B32_TYPE_PANEL (b32_panel_get_type ())
G_DECLARE_DERIVABLE_TYPE (B32Panel, b32_panel, B32, PANEL, GtkWidget)

/* Each may be NULL. All but attach() are called only once there is a snapshot. */
struct _B32PanelClass
{
  GtkWidgetClass parent_class;

  void (*attach) (B32Panel *self);   /* The debugger has been set. */
  void (*frame) (B32Panel *self);    /* For every snapshot. */
  void (*update) (B32Panel *self);   /* For "changed" while mapped, and on being mapped. */
  void (*announce) (B32Panel *self); /* For "announce". */
};

B32Debugger *b32_panel_get_debugger (gpointer self);
B32Editor *b32_panel_get_editor (gpointer self);
B32Project *b32_panel_get_project (gpointer self);
/* NULL until there is one. */
B32Snapshot *b32_panel_get_snapshot (gpointer self);
