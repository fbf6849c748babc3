/* Indents new lines as the program does, and sends labels to the first column.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/indenter.h"

#include "ui/editor/source-text.h"
#include "ui/util/input-method.h"

/* How far to look for an instruction whose indentation to copy, in lines. */
#define SEARCH_DISTANCE 40
#define DEFAULT_INDENTATION "        "

struct _B32Indenter
{
  B32Project *project;
  GtkTextView *view;
  GtkTextBuffer *buffer;
  int automatic_line;  /* The line whose leading blanks are not the user's, or -1. */
  gboolean is_by_hand; /* The user types the indentation, so none is added. */
};

B32Indenter *
b32_indenter_new (GtkTextView *view, B32Project *project)
{
  B32Indenter *self = g_new0 (B32Indenter, 1);

  g_return_val_if_fail (GTK_IS_TEXT_VIEW (view), NULL);
  g_return_val_if_fail (B32_IS_PROJECT (project), NULL);

  self->project = project;
  self->view = view;
  self->buffer = gtk_text_view_get_buffer (view);
  b32_indenter_reset (self);
  return self;
}

void
b32_indenter_reset (B32Indenter *self)
{
  g_return_if_fail (self != NULL);

  self->automatic_line = -1;
  self->is_by_hand = FALSE;
}

typedef enum
{
  LINE_OTHER,
  LINE_MISSPELT, /* It begins with a word that the assembler takes for a mistyped instruction. */
  LINE_COMMENT,
  LINE_INSTRUCTION,
  LINE_LABEL, /* Or a keyword that stands where labels do. */
} LineKind;

static LineKind
classify (B32Indenter *self, const char *text)
{
  g_autoptr (B32Program) program = b32_assemble_line (self->project, text);
  guint column = b32_count_leading_blanks (text);
  const B32Token *token = b32_program_find_token (program, B32_MAIN_SOURCE, 0, column);

  if (token != NULL && token->kind == B32_TOKEN_INSTRUCTION)
    return token->instruction->is_unindented ? LINE_LABEL : LINE_INSTRUCTION;
  if (token != NULL && token->kind == B32_TOKEN_DEFINITION)
    return LINE_LABEL;
  if (token != NULL && token->kind == B32_TOKEN_TEXT)
    return LINE_COMMENT;

  for (guint i = 0; i < program->diagnostics->len; i++)
    {
      const B32Diagnostic *problem = program->diagnostics->pdata[i];

      if (problem->range.column == column && problem->range.length > 0 &&
          (problem->is_near_instruction ||
           (problem->fix_title != NULL && !g_str_has_suffix (problem->edits[0].text, ":"))))
        return LINE_MISSPELT;
    }
  return LINE_OTHER;
}

/* The leading blanks of the nearest instruction from @line on, going by @step; NULL without one. */
static char *
find_indentation (B32Indenter *self, int line, int step)
{
  int n_lines = gtk_text_buffer_get_line_count (self->buffer);

  for (int i = 0; i < SEARCH_DISTANCE && line >= 0 && line < n_lines; i++, line += step)
    {
      g_autofree char *text = b32_buffer_get_line (self->buffer, (guint) line);
      LineKind kind = classify (self, text);

      if (kind == LINE_INSTRUCTION || (kind == LINE_COMMENT && i == 0 && step < 0))
        return g_strndup (text, b32_count_leading_blanks (text));
    }
  return NULL;
}

static gboolean
is_not_space (gunichar character, gpointer data)
{
  return !g_unichar_isspace (character);
}

static char *
choose_indentation (B32Indenter *self, int line)
{
  GtkTextIter rest = b32_buffer_get_cursor (self->buffer);
  char *indentation = find_indentation (self, line - 1, -1);

  if (indentation == NULL)
    indentation = find_indentation (self, line + 1, 1);
  if (indentation == NULL && gtk_text_iter_forward_find_char (&rest, is_not_space, NULL, NULL))
    indentation = g_strdup (DEFAULT_INDENTATION);
  return indentation;
}

static void
remove_indentation (B32Indenter *self, int line, const char *text)
{
  b32_buffer_replace (self->buffer, (B32Range){ (guint) line, 0, b32_count_leading_blanks (text) },
                      "");
  self->automatic_line = -1;
}

/* Takes automatic blanks away from a line that has turned out to be blank or a label's. */
static void
settle_line (B32Indenter *self, int line)
{
  g_autofree char *text = NULL;
  LineKind kind;

  if (line != self->automatic_line)
    return;

  text = b32_buffer_get_line (self->buffer, (guint) line);
  kind = classify (self, text);
  if (b32_is_blank (text) || kind == LINE_LABEL ||
      (kind == LINE_OTHER && classify (self, text + b32_count_leading_blanks (text)) == LINE_LABEL))
    remove_indentation (self, line, text);
}

static void
break_line (B32Indenter *self, int line, gboolean is_in_indentation)
{
  g_autofree char *indentation = NULL;
  GtkTextIter cursor;

  settle_line (self, line);
  gtk_text_buffer_insert_at_cursor (self->buffer, "\n", 1);
  self->automatic_line = -1;

  /* Text that is pushed down whole, or with blanks of its own, stays as it is. */
  cursor = b32_buffer_get_cursor (self->buffer);
  if (self->is_by_hand ||
      (!gtk_text_iter_ends_line (&cursor) &&
       (is_in_indentation || g_unichar_isspace (gtk_text_iter_get_char (&cursor)))))
    return;

  indentation = choose_indentation (self, line + 1);
  if (indentation != NULL && *indentation != '\0')
    {
      gtk_text_buffer_insert_at_cursor (self->buffer, indentation, -1);
      self->automatic_line = line + 1;
    }
}

/* Whether all that has changed since the cursor was at @offset is that @character was typed. */
static gboolean
has_typed (B32Indenter *self, int offset, gunichar character)
{
  GtkTextIter place = b32_buffer_get_cursor (self->buffer);

  return gtk_text_iter_get_offset (&place) == offset + 1 && gtk_text_iter_backward_char (&place) &&
         gtk_text_iter_get_char (&place) == character;
}

/* The input method goes first. It types Space and the colon itself, or with a dead key something
 * else, and normally leaves Enter and Tab alone. */
static void
type_character (B32Indenter *self, GtkEventControllerKey *controller, gunichar character)
{
  GtkTextIter cursor = b32_buffer_get_cursor (self->buffer);
  int line = gtk_text_iter_get_line (&cursor);
  int offset = gtk_text_iter_get_offset (&cursor);
  g_autofree char *text = b32_buffer_get_line (self->buffer, (guint) line);
  gboolean is_in_indentation =
      (guint) gtk_text_iter_get_line_offset (&cursor) <= b32_count_leading_blanks (text);

  if (b32_input_method_filter_key (controller))
    {
      if (!has_typed (self, offset, character))
        return;
    }
  else if (character == '\r')
    {
      break_line (self, line, is_in_indentation);
      return;
    }
  else
    /* GTK hands the text to screen readers as a string, whatever length it is given. */
    gtk_text_buffer_insert_at_cursor (self->buffer, (char[]){ (char) character, '\0' }, -1);

  if (character == ':' || !is_in_indentation)
    settle_line (self, line);
  else
    {
      if (line == self->automatic_line)
        remove_indentation (self, line, text);
      self->is_by_hand = TRUE;
    }
}

gboolean
b32_indenter_handle_key (B32Indenter *self, GtkEventControllerKey *controller, guint key,
                         GdkModifierType state)
{
  gunichar character = key == GDK_KEY_KP_Enter ? '\r' : gdk_keyval_to_unicode (key);

  g_return_val_if_fail (GTK_IS_EVENT_CONTROLLER_KEY (controller), FALSE);
  g_return_val_if_fail (self != NULL, FALSE);

  if ((state & ~GDK_SHIFT_MASK) != 0)
    return FALSE;

  if ((key == GDK_KEY_Up || key == GDK_KEY_Down) && self->automatic_line >= 0)
    {
      if (b32_input_method_filter_key (controller))
        return TRUE;
      settle_line (self, self->automatic_line);
    }
  if (character != '\r' && character != ' ' && character != '\t' && character != ':')
    return FALSE;

  /* The view handles typing over a selection, but a blank typed there still counts as by hand. */
  if (gtk_text_buffer_get_has_selection (self->buffer))
    {
      self->is_by_hand = character == ' ' || character == '\t';
      return FALSE;
    }

  gtk_text_buffer_begin_user_action (self->buffer);
  type_character (self, controller, character);
  gtk_text_buffer_end_user_action (self->buffer);
  gtk_text_view_scroll_mark_onscreen (self->view, gtk_text_buffer_get_insert (self->buffer));
  return TRUE;
}
