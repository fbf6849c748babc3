/* The editor widget: it joins the view to its helpers, and knows whether the user is typing.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/editor.h"

#include "ui/editor/completion.h"
#include "ui/editor/describe.h"
#include "ui/editor/fixes.h"
#include "ui/editor/highlighting.h"
#include "ui/editor/indenter.h"
#include "ui/editor/source-text.h"
#include "ui/util/object.h"
#include "ui/util/widgets.h"

#define TYPING_PAUSE_MS 2000

struct _B32Editor
{
  AdwBin parent_instance;

  GtkBox *box;
  GtkTextView *view;

  B32Project *project;
  GtkTextBuffer *buffer;
  B32ProblemList *problems;
  B32Gutter *gutter;
  B32Completion *completion;
  B32Indenter *indenter;
  B32SearchBar *search_bar;
  GtkWidget *popover;

  gboolean in_user_action;
  gboolean has_typed_character; /* In this user action. */
  guint typing_timer;
};

G_DEFINE_FINAL_TYPE (B32Editor, b32_editor, ADW_TYPE_BIN)

enum
{
  PROP_PROJECT = 1,
  PROP_PROBLEMS,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];
static guint edit_condition_signal;

B32Project *
b32_editor_get_project (B32Editor *self)
{
  g_return_val_if_fail (B32_IS_EDITOR (self), NULL);

  return self->project;
}

B32ProblemList *
b32_editor_get_problems (B32Editor *self)
{
  g_return_val_if_fail (B32_IS_EDITOR (self), NULL);

  return self->problems;
}

B32SourceView *
b32_editor_get_view (B32Editor *self)
{
  g_return_val_if_fail (B32_IS_EDITOR (self), NULL);

  return B32_SOURCE_VIEW (self->view);
}

B32Gutter *
b32_editor_get_gutter (B32Editor *self)
{
  g_return_val_if_fail (B32_IS_EDITOR (self), NULL);

  return self->gutter;
}

B32SearchBar *
b32_editor_get_search_bar (B32Editor *self)
{
  g_return_val_if_fail (B32_IS_EDITOR (self), NULL);

  if (self->search_bar == NULL)
    {
      self->search_bar = b32_search_bar_new (self->view);
      gtk_box_prepend (self->box, GTK_WIDGET (self->search_bar));
    }
  return self->search_bar;
}

guint
b32_editor_get_cursor_line (B32Editor *self)
{
  GtkTextIter cursor;

  g_return_val_if_fail (B32_IS_EDITOR (self), 0);

  cursor = b32_buffer_get_cursor (self->buffer);
  return (guint) gtk_text_iter_get_line (&cursor);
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
  GtkTextIter place;

  g_return_if_fail (B32_IS_EDITOR (self));

  place = b32_buffer_get_place (self->buffer, line, column);
  gtk_text_buffer_place_cursor (self->buffer, &place);
  return_to_cursor (self);
}

void
b32_editor_insert (B32Editor *self, const char *text)
{
  g_return_if_fail (B32_IS_EDITOR (self));
  g_return_if_fail (text != NULL);

  gtk_text_buffer_begin_user_action (self->buffer);
  gtk_text_buffer_delete_selection (self->buffer, TRUE, TRUE);
  gtk_text_buffer_insert_at_cursor (self->buffer, text, -1);
  gtk_text_buffer_end_user_action (self->buffer);
  return_to_cursor (self);
}

void
b32_editor_apply_fix (B32Editor *self, const B32Diagnostic *diagnostic)
{
  g_return_if_fail (B32_IS_EDITOR (self));

  b32_buffer_apply_fix (self->buffer, diagnostic);
  return_to_cursor (self);
  b32_editor_end_typing (self);
  b32_project_assemble (self->project);
}

void
b32_editor_show_popover (B32Editor *self, GtkWidget *popover)
{
  GtkTextIter cursor;

  g_return_if_fail (B32_IS_EDITOR (self));
  g_return_if_fail (GTK_IS_POPOVER (popover));

  cursor = b32_buffer_get_cursor (self->buffer);
  b32_completion_hide (self->completion);
  g_clear_pointer (&self->popover, gtk_widget_unparent);
  self->popover = popover;
  gtk_widget_set_parent (popover, GTK_WIDGET (self));
  B32_CONNECT (popover, "closed", gtk_widget_grab_focus, self->view);
  b32_view_point_at (self->view, &cursor, GTK_POPOVER (popover));
  gtk_popover_popup (GTK_POPOVER (popover));
}

gboolean
b32_editor_is_typing (B32Editor *self)
{
  g_return_val_if_fail (B32_IS_EDITOR (self), FALSE);

  return self->typing_timer != 0;
}

static void
on_typing_paused (gpointer data)
{
  B32Editor *self = data;

  self->typing_timer = 0;
  b32_problem_list_set_typed_line (self->problems, -1);
}

void
b32_editor_end_typing (B32Editor *self)
{
  g_return_if_fail (B32_IS_EDITOR (self));

  g_clear_handle_id (&self->typing_timer, g_source_remove);
  b32_completion_hide (self->completion);
  b32_problem_list_set_typed_line (self->problems, -1);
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

  b32_problem_list_set_typed_line (self->problems, (int) b32_editor_get_cursor_line (self));
  g_clear_handle_id (&self->typing_timer, g_source_remove);
  self->typing_timer = g_timeout_add_once (TYPING_PAUSE_MS, on_typing_paused, self);
}

static void
on_end_user_action (B32Editor *self)
{
  self->in_user_action = FALSE;
  if (gtk_widget_is_focus (GTK_WIDGET (self->view)))
    b32_completion_follow_edit (self->completion, self->has_typed_character);
}

/* Typing moves the cursor without "mark-set", so this signal means that the user has moved it. */
static void
on_mark_set (B32Editor *self, const GtkTextIter *place, GtkTextMark *mark)
{
  if (mark != gtk_text_buffer_get_insert (self->buffer))
    return;

  b32_completion_hide (self->completion);
  b32_indenter_reset (self->indenter);
  if (gtk_text_iter_get_line (place) != b32_problem_list_get_typed_line (self->problems))
    b32_problem_list_set_typed_line (self->problems, -1);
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

static gboolean
on_query_tooltip (B32Editor *self, int x, int y, gboolean from_keyboard, GtkTooltip *tooltip)
{
  const B32Program *program = b32_project_get_program (self->project);
  g_autofree char *text = NULL;
  GtkTextIter place;
  guint line;
  guint column;

  /* A pointer that rests on the text must not cover what is being typed. */
  if (from_keyboard || b32_editor_is_typing (self) || !b32_project_is_current (self->project) ||
      !b32_view_find_place (self->view, x, y, &place))
    return FALSE;

  line = (guint) gtk_text_iter_get_line (&place);
  column = (guint) gtk_text_iter_get_line_offset (&place);
  text =
      b32_describe_place (program, b32_problem_list_get_diagnostics (self->problems), line, column,
                          b32_program_find_token (program, B32_MAIN_SOURCE, line, column));
  gtk_tooltip_set_text (tooltip, text);
  return *text != '\0';
}

/* Ctrl+click goes to a label's definition. */
static void
on_pressed (B32Editor *self, int n_presses, double x, double y, GtkGestureSingle *gesture)
{
  GdkModifierType state =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture));
  guint button = gtk_gesture_single_get_current_button (gesture);
  gboolean follows = button == GDK_BUTTON_PRIMARY && (state & GDK_CONTROL_MASK) != 0;
  B32Program *program = follows ? b32_project_assemble (self->project) : NULL;
  GtkTextIter place;
  gboolean is_on_text = b32_view_find_place (self->view, x, y, &place);
  const B32Symbol *symbol =
      follows && is_on_text ? b32_token_get_symbol (b32_find_token_near (program, &place)) : NULL;

  gtk_gesture_set_state (GTK_GESTURE (gesture),
                         symbol != NULL ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
  if (symbol != NULL)
    b32_editor_go_to (self, symbol->definition.line, symbol->definition.column);
  /* The context menu's items work at the cursor, which the view does not move for a right click. */
  else if (button == GDK_BUTTON_SECONDARY && !gtk_text_buffer_get_has_selection (self->buffer))
    gtk_text_buffer_place_cursor (self->buffer, &place);
}

static void
on_edit_condition (B32Editor *self, guint line)
{
  g_signal_emit (self, edit_condition_signal, 0, line);
}

static void
set_project (B32Editor *self, B32Project *project)
{
  g_return_if_fail (self->project == NULL);

  self->project = g_object_ref (project);
  self->buffer = GTK_TEXT_BUFFER (b32_project_get_document (project));
  self->problems = b32_problem_list_new (project);
  b32_highlighting_attach (project, self->problems);
  gtk_text_view_set_buffer (self->view, self->buffer);
  self->gutter = b32_gutter_new (B32_SOURCE_VIEW (self->view), project, self->problems);
  self->completion = b32_completion_new (self->view, project);
  gtk_widget_set_parent (GTK_WIDGET (self->completion), GTK_WIDGET (self));
  self->indenter = b32_indenter_new (self->view, project);

  B32_CONNECT (self->buffer, "begin-user-action", on_begin_user_action, self);
  B32_CONNECT (self->buffer, "insert-text", on_insert_text, self);
  B32_CONNECT (self->buffer, "changed", on_changed, self);
  B32_CONNECT (self->buffer, "end-user-action", on_end_user_action, self);
  B32_CONNECT (self->buffer, "mark-set", on_mark_set, self);
  B32_CONNECT (self->gutter, "edit-condition", on_edit_condition, self);

  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_PROJECT]);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_PROBLEMS]);
}

static void
b32_editor_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_PROJECT)
    g_value_set_object (value, B32_EDITOR (object)->project);
  else if (id == PROP_PROBLEMS)
    g_value_set_object (value, B32_EDITOR (object)->problems);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
b32_editor_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  if (id != PROP_PROJECT)
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
  else if (g_value_get_object (value) != NULL)
    set_project (B32_EDITOR (object), g_value_get_object (value));
}

static void
b32_editor_dispose (GObject *object)
{
  B32Editor *self = B32_EDITOR (object);

  if (self->buffer != NULL)
    g_signal_handlers_disconnect_by_data (self->buffer, self);
  g_clear_handle_id (&self->typing_timer, g_source_remove);
  g_clear_pointer (&self->popover, gtk_widget_unparent);
  if (self->completion != NULL)
    gtk_widget_unparent (GTK_WIDGET (g_steal_pointer (&self->completion)));
  g_clear_pointer (&self->indenter, g_free);
  g_clear_object (&self->gutter);

  G_OBJECT_CLASS (b32_editor_parent_class)->dispose (object);
}

static void
b32_editor_finalize (GObject *object)
{
  g_clear_object (&B32_EDITOR (object)->problems);
  g_clear_object (&B32_EDITOR (object)->project);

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
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->get_property = b32_editor_get_property;
  object_class->set_property = b32_editor_set_property;
  object_class->dispose = b32_editor_dispose;
  object_class->finalize = b32_editor_finalize;
  widget_class->grab_focus = b32_editor_grab_focus;

  properties[PROP_PROJECT] =
      g_param_spec_object ("project", NULL, NULL, B32_TYPE_PROJECT, B32_PARAM_READWRITE);
  properties[PROP_PROBLEMS] =
      g_param_spec_object ("problems", NULL, NULL, B32_TYPE_PROBLEM_LIST, B32_PARAM_READABLE);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  edit_condition_signal = g_signal_new ("edit-condition", B32_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);

  g_type_ensure (B32_TYPE_SOURCE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/editor/editor.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32Editor, box);
  gtk_widget_class_bind_template_child (widget_class, B32Editor, view);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_focus_left);
  gtk_widget_class_bind_template_callback (widget_class, on_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_query_tooltip);
}

static void
b32_editor_init (B32Editor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  b32_text_view_prepare (self->view);
}
