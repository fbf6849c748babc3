/* Going to a line or a definition, and renaming.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>

#include "ui/editor/editor-private.h"
#include "ui/editor/question.h"
#include "ui/editor/source-text.h"
#include "ui/util/widgets.h"

static const B32Symbol *
get_symbol (const B32Token *token)
{
  if (token == NULL || (token->kind != B32_TOKEN_DEFINITION && token->kind != B32_TOKEN_REFERENCE))
    return NULL;
  return token->symbol;
}

/* Tells the user if there is none. */
static const B32Symbol *
find_symbol_at_cursor (B32Editor *self)
{
  B32Program *program = b32_editor_assemble (self);
  GtkTextIter cursor = b32_buffer_get_cursor (self->buffer);
  const B32Symbol *symbol = get_symbol (b32_find_token_near (program, &cursor));

  if (symbol == NULL)
    b32_widget_show_toast (self, _ ("Put the cursor on one of the program’s labels first"));
  return symbol;
}

void
b32_editor_go_to_definition (B32Editor *self)
{
  const B32Symbol *symbol = find_symbol_at_cursor (self);

  if (symbol != NULL)
    b32_editor_go_to (self, symbol->definition.line, symbol->definition.column);
}

static char *
take_line (gpointer data, const char *answer)
{
  B32Editor *self = data;
  int n_lines = gtk_text_buffer_get_line_count (self->buffer);
  guint64 line;

  if (!g_ascii_string_to_unsigned (answer, 10, 1, (guint64) n_lines, &line, NULL))
    return g_strdup_printf (_ ("Type a line number from 1 to %d"), n_lines);

  b32_editor_go_to (self, (guint) line - 1, 0);
  return NULL;
}

void
b32_editor_ask_for_line (B32Editor *self)
{
  g_autofree char *line = g_strdup_printf ("%u", b32_editor_get_cursor_line (self) + 1);

  b32_editor_show_popover (self,
                           b32_question_new (_ ("Go to Line"), _ ("Go"), line, take_line, self));
}

/* From the end, so that the places still to come stay right. */
static void
rename_in (GtkTextBuffer *buffer, const B32Program *program, const B32Symbol *symbol,
           const char *name)
{
  gtk_text_buffer_begin_user_action (buffer);
  for (guint i = program->tokens->len; i-- > 0;)
    {
      const B32Token *token = &g_array_index (program->tokens, B32Token, i);

      if (get_symbol (token) == symbol)
        b32_buffer_replace (buffer, token->range, name);
    }
  gtk_text_buffer_end_user_action (buffer);
}

/* A valid name can still be read as something else where it stands, or make a label of another
 * kind. Only the assembler knows, so the renaming is tried on a copy. */
static gboolean
keeps_meaning (B32Editor *self, const B32Program *program, const B32Symbol *symbol,
               const char *name)
{
  g_autoptr (GtkTextBuffer) copy = gtk_text_buffer_new (NULL);
  g_autofree char *text = b32_document_get_text (self->document);
  g_autofree char *new_text = NULL;
  g_autoptr (B32Program) renamed = NULL;
  const B32Symbol *new_symbol;

  gtk_text_buffer_set_text (copy, text, -1);
  rename_in (copy, program, symbol, name);
  g_object_get (copy, "text", &new_text, NULL);
  renamed = b32_assemble (program->machine, new_text, &program->options);
  new_symbol = b32_program_find_symbol (renamed, name);

  return new_symbol != NULL && new_symbol->kind == symbol->kind &&
         renamed->n_errors <= program->n_errors &&
         (program->n_errors > 0 ||
          (renamed->image->len == program->image->len &&
           (program->image->len == 0 ||
            memcmp (renamed->image->data, program->image->data, program->image->len) == 0)));
}

static char *
take_name (gpointer data, const char *name)
{
  B32Editor *self = data;
  const B32Symbol *symbol = find_symbol_at_cursor (self);
  g_autoptr (B32Program) program = b32_program_ref (b32_editor_assemble (self));
  const B32Symbol *holder = b32_program_find_symbol (program, name);

  if (symbol == NULL || g_str_equal (name, symbol->name))
    return NULL;
  if (*name == '\0')
    return g_strdup (_ ("Type the new name"));
  if (!program->machine->is_valid_name (name))
    /* Translators: the second %s is the name of a machine. */
    return g_strdup_printf (_ ("“%s” is not allowed as a name in %s"), name,
                            program->machine->name);
  if (holder != NULL && holder != symbol)
    return g_strdup_printf (_ ("“%s” is already defined on line %u"), holder->name,
                            holder->definition.line + 1);
  if (!keeps_meaning (self, program, symbol, name))
    return g_strdup_printf (_ ("The name “%s” would change what the program means"), name);

  rename_in (self->buffer, program, symbol, name);
  b32_editor_end_typing (self);
  return NULL;
}

void
b32_editor_ask_for_name (B32Editor *self)
{
  const B32Symbol *symbol = find_symbol_at_cursor (self);
  g_autofree char *title = NULL;

  if (symbol == NULL)
    return;
  title = g_strdup_printf (_ ("Rename “%s”"), symbol->name);
  b32_editor_show_popover (self,
                           b32_question_new (title, _ ("Rename"), symbol->name, take_name, self));
}

static void
on_pressed (B32Editor *self, int n_presses, double x, double y, GtkGestureSingle *gesture)
{
  GdkModifierType state =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture));
  guint button = gtk_gesture_single_get_current_button (gesture);
  gboolean follows = button == GDK_BUTTON_PRIMARY && (state & GDK_CONTROL_MASK) != 0;
  B32Program *program = follows ? b32_editor_assemble (self) : NULL;
  GtkTextIter place;
  gboolean is_on_text = b32_view_find_place (self->view, x, y, &place);
  const B32Symbol *symbol =
      follows && is_on_text ? get_symbol (b32_find_token_near (program, &place)) : NULL;

  gtk_gesture_set_state (GTK_GESTURE (gesture),
                         symbol != NULL ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
  if (symbol != NULL)
    b32_editor_go_to (self, symbol->definition.line, symbol->definition.column);
  /* The context menu's items work at the cursor, which the view itself would leave behind. */
  else if (button == GDK_BUTTON_SECONDARY && !gtk_text_buffer_get_has_selection (self->buffer))
    gtk_text_buffer_place_cursor (self->buffer, &place);
}

void
b32_editor_set_up_navigation (B32Editor *self)
{
  GtkGesture *click = gtk_gesture_click_new ();

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), 0);
  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (click), GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self->view), GTK_EVENT_CONTROLLER (click));
}
