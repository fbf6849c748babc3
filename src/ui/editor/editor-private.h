/* What the editor's own files share.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/editor/completion.h"
#include "ui/editor/editor.h"
#include "ui/editor/indenter.h"
#include "ui/editor/search-bar.h"

struct _B32Editor
{
  AdwBin parent_instance;

  GtkBox *box;
  GtkTextView *view;
  B32SearchBar *search_bar; /* NULL until it is first wanted. */
  GtkWidget *popover;       /* The latest prompt or description. */
  B32Completion *completion;
  B32Indenter *indenter;

  B32Document *document;
  GtkTextBuffer *buffer; /* The document again, to save casting it. */

  gboolean in_user_action;
  gboolean has_typed_character; /* In this user action. */
  guint typing_source;
  int typed_line; /* The line whose problems are held back, or -1. */

  B32Program *program; /* What the problems and addresses on show come from. */
  GPtrArray *problems;
  guint n_problems;
  GtkTextTag *underlines[B32_SEVERITY_ERROR + 1];

  GtkWidget *gutter_columns[2];
  GArray *breakpoints;
  GArray *line_counts;
  guint64 highest_count;
};

/* editor.c */
/* The text's own program, with its tokens, assembled now if need be. */
B32Program *b32_editor_assemble (B32Editor *self);
/* Shows @popover at the cursor, in place of any other. */
void b32_editor_show_popover (B32Editor *self, GtkWidget *popover);

/* editor-problems.c */
void b32_editor_set_up_problems (B32Editor *self);
void b32_editor_update_problems (B32Editor *self);
void b32_editor_quick_fix (B32Editor *self);
const char *b32_severity_get_name (B32Severity severity);
/* "Error: message". */
char *b32_problem_describe (const B32Diagnostic *problem);

/* editor-gutter.c */
void b32_editor_set_up_gutter (B32Editor *self);
void b32_editor_redraw_gutter (B32Editor *self);

/* editor-hover.c */
void b32_editor_set_up_hover (B32Editor *self);
void b32_editor_describe (B32Editor *self);

/* editor-navigation.c */
void b32_editor_set_up_navigation (B32Editor *self);
void b32_editor_go_to_definition (B32Editor *self);
void b32_editor_ask_for_line (B32Editor *self);
void b32_editor_ask_for_name (B32Editor *self);
