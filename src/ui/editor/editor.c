/* The editor widget: its view, its keys, and whether the user is typing.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>

#include "ui/editor/editor-private.h"
#include "ui/editor/source-text.h"
#include "ui/util/widgets.h"

#define TYPING_PAUSE_MS 2000

G_DEFINE_FINAL_TYPE (B32Editor, b32_editor, ADW_TYPE_BIN)

B32Document *
b32_editor_get_document (B32Editor *self)
{
  return self->document;
}

GtkSourceView *
b32_editor_get_view (B32Editor *self)
{
  return GTK_SOURCE_VIEW (self->view);
}

guint
b32_editor_get_cursor_line (B32Editor *self)
{
  GtkTextIter cursor = b32_buffer_get_cursor (self->buffer);

  return (guint) gtk_text_iter_get_line (&cursor);
}

B32Program *
b32_editor_assemble (B32Editor *self)
{
  b32_document_assemble (self->document);
  return b32_document_get_program (self->document);
}

static void
return_to_cursor (B32Editor *self)
{
  b32_source_view_reveal_cursor (B32_SOURCE_VIEW (self->view));
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
}

void
b32_editor_go_to (B32Editor *self, guint line, guint column)
{
  GtkTextIter place = b32_buffer_get_place (self->buffer, line, column);

  gtk_text_buffer_place_cursor (self->buffer, &place);
  return_to_cursor (self);
}

void
b32_editor_insert (B32Editor *self, const char *text)
{
  gtk_text_buffer_begin_user_action (self->buffer);
  gtk_text_buffer_delete_selection (self->buffer, TRUE, TRUE);
  gtk_text_buffer_insert_at_cursor (self->buffer, text, -1);
  gtk_text_buffer_end_user_action (self->buffer);
  return_to_cursor (self);
}

void
b32_editor_show_popover (B32Editor *self, GtkWidget *popover)
{
  GtkTextIter cursor = b32_buffer_get_cursor (self->buffer);

  b32_completion_hide (self->completion);
  g_clear_pointer (&self->popover, gtk_widget_unparent);
  self->popover = popover;
  gtk_widget_set_parent (popover, GTK_WIDGET (self));
  g_signal_connect_object (popover, "closed", G_CALLBACK (gtk_widget_grab_focus), self->view,
                           G_CONNECT_SWAPPED);
  b32_view_point_at (self->view, &cursor, GTK_POPOVER (popover));
  gtk_popover_popup (GTK_POPOVER (popover));
}

gboolean
b32_editor_is_typing (B32Editor *self)
{
  return self->typing_source != 0;
}

static void
release_typed_line (B32Editor *self)
{
  if (self->typed_line < 0)
    return;
  self->typed_line = -1;
  b32_editor_update_problems (self);
}

static void
on_typing_paused (gpointer data)
{
  B32Editor *self = data;

  self->typing_source = 0;
  release_typed_line (self);
}

void
b32_editor_end_typing (B32Editor *self)
{
  g_clear_handle_id (&self->typing_source, g_source_remove);
  b32_completion_hide (self->completion);
  release_typed_line (self);
}

static void
on_begin_user_action (B32Editor *self)
{
  self->in_user_action = TRUE;
  self->has_typed_character = FALSE;
}

static void
on_insert_text (B32Editor *self, const GtkTextIter *place, const char *text, int length)
{
  self->has_typed_character = g_utf8_strlen (text, length) == 1;
}

static void
on_changed (B32Editor *self)
{
  if (!self->in_user_action || !gtk_widget_is_focus (GTK_WIDGET (self->view)))
    {
      b32_completion_hide (self->completion);
      b32_indenter_reset (self->indenter);
      return;
    }

  self->typed_line = (int) b32_editor_get_cursor_line (self);
  g_clear_handle_id (&self->typing_source, g_source_remove);
  self->typing_source = g_timeout_add_once (TYPING_PAUSE_MS, on_typing_paused, self);
}

static void
on_end_user_action (B32Editor *self)
{
  self->in_user_action = FALSE;
  if (gtk_widget_is_focus (GTK_WIDGET (self->view)))
    b32_completion_follow_edit (self->completion, self->has_typed_character);
}

/* Typing carries the cursor along without setting it, so this is a move of the user's own. */
static void
on_mark_set (B32Editor *self, const GtkTextIter *place, GtkTextMark *mark)
{
  if (mark != gtk_text_buffer_get_insert (self->buffer))
    return;

  b32_completion_hide (self->completion);
  b32_indenter_reset (self->indenter);
  if (gtk_text_iter_get_line (place) != self->typed_line)
    release_typed_line (self);
}

static gboolean
on_key_pressed (B32Editor *self, guint key, guint keycode, GdkModifierType state,
                GtkEventControllerKey *controller)
{
  state &= gtk_accelerator_get_default_mod_mask ();

  return b32_completion_handle_key (self->completion, controller, key, state) ||
         b32_indenter_handle_key (self->indenter, controller, key, state);
}

static void
on_focus_left (B32Editor *self)
{
  if (self->completion != NULL)
    b32_completion_hide (self->completion);
}

void
b32_editor_set_document (B32Editor *self, B32Document *document)
{
  static const struct
  {
    const char *name;
    GCallback handler;
  } signals[] = {
    { "begin-user-action", G_CALLBACK (on_begin_user_action) },
    { "insert-text", G_CALLBACK (on_insert_text) },
    { "changed", G_CALLBACK (on_changed) },
    { "end-user-action", G_CALLBACK (on_end_user_action) },
    { "mark-set", G_CALLBACK (on_mark_set) },
    { "program-changed", G_CALLBACK (b32_editor_update_problems) },
  };

  g_return_if_fail (self->document == NULL);

  self->document = g_object_ref (document);
  self->buffer = GTK_TEXT_BUFFER (document);
  gtk_text_view_set_buffer (self->view, self->buffer);
  self->completion = b32_completion_new (self->view, GTK_WIDGET (self));
  self->indenter = b32_indenter_new (self->view);

  for (gsize i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_connect_object (document, signals[i].name, signals[i].handler, self,
                             G_CONNECT_SWAPPED);

  b32_editor_set_up_gutter (self);
  b32_editor_set_up_problems (self);
  b32_editor_set_up_hover (self);
  b32_editor_set_up_navigation (self);
}

static void
b32_editor_dispose (GObject *object)
{
  B32Editor *self = B32_EDITOR (object);

  if (self->document != NULL)
    g_signal_handlers_disconnect_by_data (self->document, self);
  g_clear_handle_id (&self->typing_source, g_source_remove);
  g_clear_pointer (&self->popover, gtk_widget_unparent);
  g_clear_pointer (&self->completion, b32_completion_free);
  g_clear_pointer (&self->indenter, g_free);

  G_OBJECT_CLASS (b32_editor_parent_class)->dispose (object);
}

static void
b32_editor_finalize (GObject *object)
{
  B32Editor *self = B32_EDITOR (object);

  g_clear_pointer (&self->problems, g_ptr_array_unref);
  g_clear_pointer (&self->program, b32_program_unref);
  g_clear_pointer (&self->breakpoints, g_array_unref);
  g_clear_pointer (&self->line_counts, g_array_unref);
  g_clear_object (&self->document);

  G_OBJECT_CLASS (b32_editor_parent_class)->finalize (object);
}

static gboolean
b32_editor_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (B32_EDITOR (widget)->view));
}

static void
b32_editor_class_init (B32EditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = b32_editor_dispose;
  G_OBJECT_CLASS (klass)->finalize = b32_editor_finalize;
  widget_class->grab_focus = b32_editor_grab_focus;

  g_signal_new ("edit-condition", B32_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_UINT);
  g_signal_new ("problems-changed", B32_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);

  g_type_ensure (B32_TYPE_SOURCE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/b32/Studio/src/ui/editor/editor.ui");
  gtk_widget_class_bind_template_child (widget_class, B32Editor, box);
  gtk_widget_class_bind_template_child (widget_class, B32Editor, view);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_focus_left);
}

static void
b32_editor_init (B32Editor *self)
{
  self->typed_line = -1;
  self->problems = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  b32_text_view_prepare (self->view);
}
