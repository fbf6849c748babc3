/* The editor's commands, as actions of its window.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/editor-actions.h"

#include <glib/gi18n.h>

#include "ui/editor/comment.h"
#include "ui/editor/describe.h"
#include "ui/editor/entry-popover.h"
#include "ui/editor/fixes.h"
#include "ui/editor/rename.h"
#include "ui/editor/source-text.h"
#include "ui/util/widgets.h"

static GtkTextBuffer *
get_buffer (B32Editor *editor)
{
  return GTK_TEXT_BUFFER (b32_project_get_document (b32_editor_get_project (editor)));
}

static void
find (B32Editor *editor)
{
  b32_search_bar_open (b32_editor_get_search_bar (editor), FALSE);
}

static void
replace (B32Editor *editor)
{
  b32_search_bar_open (b32_editor_get_search_bar (editor), TRUE);
}

static void
find_next (B32Editor *editor)
{
  b32_search_bar_find_next (b32_editor_get_search_bar (editor));
}

static void
find_previous (B32Editor *editor)
{
  b32_search_bar_find_previous (b32_editor_get_search_bar (editor));
}

static char *
submit_line (gpointer editor, const char *text)
{
  int n_lines = gtk_text_buffer_get_line_count (get_buffer (editor));
  guint64 line;

  if (!g_ascii_string_to_unsigned (text, 10, 1, (guint64) n_lines, &line, NULL))
    return g_strdup_printf (_ ("Type a line number from 1 to %d"), n_lines);

  b32_editor_go_to (editor, (guint) line - 1, 0);
  return NULL;
}

static void
go_to_line (B32Editor *editor)
{
  g_autofree char *line = g_strdup_printf ("%u", b32_editor_get_cursor_line (editor) + 1);

  b32_editor_show_popover (
      editor, b32_entry_popover_new (_ ("Go to Line"), _ ("Go"), line, submit_line, editor));
}

/* Tells the user if there is none. */
static const B32Symbol *
find_symbol_at_cursor (B32Editor *editor)
{
  B32Program *program = b32_project_assemble (b32_editor_get_project (editor));
  GtkTextIter cursor = b32_buffer_get_cursor (get_buffer (editor));
  const B32Symbol *symbol = b32_token_get_symbol (b32_find_token_near (program, &cursor));

  if (symbol == NULL)
    b32_widget_show_toast (editor, _ ("Put the cursor on one of the program’s labels first"));
  return symbol;
}

static void
go_to_definition (B32Editor *editor)
{
  const B32Symbol *symbol = find_symbol_at_cursor (editor);

  if (symbol != NULL)
    b32_editor_go_to (editor, symbol->definition.line, symbol->definition.column);
}

static char *
submit_name (gpointer editor, const char *name)
{
  const B32Symbol *symbol = find_symbol_at_cursor (editor);
  char *refusal =
      symbol != NULL ? b32_rename_symbol (b32_editor_get_project (editor), symbol, name) : NULL;

  b32_editor_end_typing (editor);
  return refusal;
}

static void
rename_symbol (B32Editor *editor)
{
  const B32Symbol *symbol = find_symbol_at_cursor (editor);
  g_autofree char *title = NULL;

  if (symbol == NULL)
    return;

  title = g_strdup_printf (_ ("Rename “%s”"), symbol->name);
  b32_editor_show_popover (
      editor, b32_entry_popover_new (title, _ ("Rename"), symbol->name, submit_name, editor));
}

static void
quick_fix (B32Editor *editor)
{
  B32Program *program = b32_project_assemble (b32_editor_get_project (editor));
  GtkTextIter cursor = b32_buffer_get_cursor (get_buffer (editor));
  const B32Diagnostic *diagnostic = b32_find_fix_at (program, &cursor);

  b32_editor_end_typing (editor);
  if (diagnostic != NULL)
    b32_editor_apply_fix (editor, diagnostic);
  else
    b32_widget_show_toast (editor, _ ("There is no fix for this line"));
}

static void
describe (B32Editor *editor)
{
  B32Program *program = b32_project_assemble (b32_editor_get_project (editor));
  GtkTextIter cursor = b32_buffer_get_cursor (get_buffer (editor));
  g_autofree char *text = b32_describe_place (
      program, program->diagnostics, (guint) gtk_text_iter_get_line (&cursor),
      (guint) gtk_text_iter_get_line_offset (&cursor), b32_find_token_near (program, &cursor));
  GtkWidget *popover;
  GtkLabel *label;

  b32_editor_end_typing (editor);
  if (*text == '\0' || gtk_text_buffer_get_char_count (get_buffer (editor)) == 0)
    {
      b32_widget_show_toast (editor,
                             _ ("Put the cursor on an instruction, a label or a number first"));
      return;
    }

  /* Selectable, so that it takes the focus and a screen reader reads it. */
  label = g_object_new (GTK_TYPE_LABEL, "label", text, "selectable", TRUE, "wrap", TRUE,
                        "max-width-chars", 50, "xalign", 0.0, NULL);
  popover = g_object_new (GTK_TYPE_POPOVER, "child", label, NULL);
  gtk_widget_add_css_class (popover, "description");
  b32_editor_show_popover (editor, popover);
  gtk_label_select_region (label, 0, 0);
}

static void
toggle_comment (B32Editor *editor)
{
  b32_toggle_comment (b32_editor_get_project (editor));
  b32_editor_end_typing (editor);
}

static void
toggle_breakpoint (B32Editor *editor)
{
  b32_breakpoint_manager_toggle (b32_project_get_breakpoints (b32_editor_get_project (editor)),
                                 b32_editor_get_cursor_line (editor));
}

void
b32_editor_add_actions (B32Editor *editor, GActionMap *map)
{
  static const struct
  {
    const char *name;
    void (*activate) (B32Editor *editor);
  } actions[] = {
    { "find", find },
    { "find-next", find_next },
    { "find-previous", find_previous },
    { "replace", replace },
    { "go-to-line", go_to_line },
    { "go-to-definition", go_to_definition },
    { "rename", rename_symbol },
    { "quick-fix", quick_fix },
    { "describe", describe },
    { "toggle-comment", toggle_comment },
    { "toggle-breakpoint", toggle_breakpoint },
  };

  g_return_if_fail (B32_IS_EDITOR (editor));

  for (gsize i = 0; i < G_N_ELEMENTS (actions); i++)
    b32_action_map_add (map, actions[i].name, G_CALLBACK (actions[i].activate), editor);
}
