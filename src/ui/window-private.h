/* What the files that make up the window share.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/document/file-actions.h"
#include "ui/editor/problems.h"
#include "ui/panels/drawer.h"
#include "ui/window.h"

struct _B32Window
{
  AdwApplicationWindow parent_instance;

  B32Document *document;
  B32Debugger *debugger;
  B32FileActions *file_actions;
  B32Drawer *drawer;
  GtkWidget *machine_pane;
  gboolean is_closing;

  AdwWindowTitle *title;
  AdwSplitButton *open_button;
  GtkMenuButton *samples_button;
  GtkMenuButton *speed_button;
  GtkMenuButton *menu_button;
  GtkWidget *run_button;
  GtkStack *run_faces;
  GMenu *main_menu;
  GMenu *new_menu;

  GtkBox *content;
  GtkPaned *columns;
  GtkBox *left_column;
  GtkPaned *rows;
  GtkBox *editor_box;
  GtkWidget *out_of_date;
  B32Editor *editor;
  B32Problems *problems;
};

/* window-actions.c */
void b32_window_add_actions (B32Window *self);

/* window-layout.c: sizes that are remembered, and moving the focus between the parts. */
void b32_window_set_up_layout (B32Window *self);
