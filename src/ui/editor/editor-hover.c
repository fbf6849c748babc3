/* Explains what is under the pointer or at the cursor.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>

#include "ui/editor/describe.h"
#include "ui/editor/editor-private.h"
#include "ui/editor/source-text.h"
#include "ui/util/widgets.h"

/* The problems at @place, then what @token is; "" if there is nothing to say. */
static char *
describe_place (B32Editor *self, const GtkTextIter *place, const B32Token *token)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < self->problems->len; i++)
    {
      const B32Diagnostic *problem = self->problems->pdata[i];
      g_autofree char *message = NULL;

      if ((int) problem->range.line != gtk_text_iter_get_line (place) ||
          !b32_range_touches (problem->range, (guint) gtk_text_iter_get_line_offset (place)))
        continue;

      message = b32_problem_describe (problem);
      g_string_append_printf (text, "%s\n", message);
      if (problem->fix_title != NULL)
        {
          /* Translators: %s is what a fix does, such as "Change to “Loop”". */
          g_string_append_printf (text, _ ("Fix (Ctrl+.): %s"), problem->fix_title);
          g_string_append_c (text, '\n');
        }
      g_string_append_c (text, '\n');
    }

  if (token != NULL)
    b32_describe_token (text, self->program, token);
  return g_strchomp (g_string_free (text, FALSE));
}

static gboolean
on_query_tooltip (B32Editor *self, int x, int y, gboolean from_keyboard, GtkTooltip *tooltip)
{
  g_autofree char *text = NULL;
  GtkTextIter place;

  /* A pointer left lying on the text must not cover what is being typed. */
  if (from_keyboard || b32_editor_is_typing (self) || !b32_document_is_current (self->document) ||
      !b32_view_find_place (self->view, x, y, &place))
    return FALSE;

  text = describe_place (self, &place,
                         b32_program_find_token (self->program, B32_MAIN_SOURCE,
                                                 (guint) gtk_text_iter_get_line (&place),
                                                 (guint) gtk_text_iter_get_line_offset (&place)));
  gtk_tooltip_set_text (tooltip, text);
  return *text != '\0';
}

void
b32_editor_describe (B32Editor *self)
{
  B32Program *program = b32_editor_assemble (self);
  GtkTextIter cursor = b32_buffer_get_cursor (self->buffer);
  g_autofree char *text = NULL;
  GtkWidget *popover;
  GtkLabel *label;

  b32_editor_end_typing (self);
  text = describe_place (self, &cursor, b32_find_token_near (program, &cursor));
  if (*text == '\0')
    {
      b32_widget_show_toast (self,
                             _ ("Put the cursor on an instruction, a label or a number first"));
      return;
    }

  /* Selectable, so that it takes the focus and a screen reader reads it. */
  label = g_object_new (GTK_TYPE_LABEL, "label", text, "selectable", TRUE, "wrap", TRUE,
                        "max-width-chars", 50, "xalign", 0.0, NULL);
  popover = g_object_new (GTK_TYPE_POPOVER, "child", label, NULL);
  gtk_widget_add_css_class (popover, "description");
  b32_editor_show_popover (self, popover);
  gtk_label_select_region (label, 0, 0);
}

void
b32_editor_set_up_hover (B32Editor *self)
{
  gtk_widget_set_has_tooltip (GTK_WIDGET (self->view), TRUE);
  g_signal_connect_swapped (self->view, "query-tooltip", G_CALLBACK (on_query_tooltip), self);
}
