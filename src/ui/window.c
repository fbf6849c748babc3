/* Puts the window together, and keeps its header bar true.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>

#include "ui/debugger/prompts.h"
#include "ui/debugger/wording.h"
#include "ui/document/drafts.h"
#include "ui/document/recent.h"
#include "ui/menus.h"
#include "ui/panels/machine-pane.h"
#include "ui/panels/status-bar.h"
#include "ui/panels/whereabouts.h"
#include "ui/util/accessible.h"
#include "ui/util/menu.h"
#include "ui/util/widgets.h"
#include "ui/window-private.h"

G_DEFINE_FINAL_TYPE (B32Window, b32_window, ADW_TYPE_APPLICATION_WINDOW)

static void
activate_notice (GtkWidget *widget, const char *action, GVariant *text)
{
  b32_machine_pane_show_toast (B32_MACHINE_PANE (B32_WINDOW (widget)->machine_pane),
                               g_variant_get_string (text, NULL));
}

static void
update_title (B32Window *self)
{
  gboolean is_modified = gtk_text_buffer_get_modified (GTK_TEXT_BUFFER (self->document));
  const char *name = b32_document_get_title (self->document);
  g_autofree char *title = g_strconcat (name, is_modified ? " •" : "", NULL);
  g_autofree char *full = g_strconcat (title, " – ", g_get_application_name (), NULL);
  GFile *file = b32_document_get_file (self->document);
  g_autofree char *place = file != NULL ? g_file_get_parse_name (file) : NULL;

  adw_window_title_set_title (self->title, title);
  adw_window_title_set_subtitle (
      self->title, b32_document_is_disassembly (self->document) ? _ ("Disassembly") : "");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->title), place);
  gtk_window_set_title (GTK_WINDOW (self), full);
}

static void
update_run_button (B32Window *self, const B32Snapshot *snapshot)
{
  static const struct
  {
    const char *face;
    const char *action;
    const char *name;
    const char *tooltip;
  } faces[] = {
    { "run", "win.run", N_ ("Run"), N_ ("Assemble and Run (F5)") },
    { "resume", "win.run", N_ ("Resume"), N_ ("Go On from Here (F5)") },
    { "pause", "win.pause", N_ ("Pause"), N_ ("Pause (F6)") },
  };
  guint face = 0;

  if (b32_debugger_is_active (self->debugger) || snapshot->is_searching)
    face = 2;
  else if (snapshot->status == B32_STATUS_PAUSED && !b32_debugger_is_out_of_date (self->debugger))
    face = 1;

  gtk_stack_set_visible_child_name (self->run_faces, faces[face].face);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->run_button), faces[face].action);
  gtk_widget_set_tooltip_text (self->run_button, _ (faces[face].tooltip));
  b32_widget_set_accessible_label (self->run_button, _ (faces[face].name));
}

static void
on_announce (B32Window *self)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (self->debugger);
  g_autofree char *speed = b32_word_speed (b32_debugger_get_speed (self->debugger));
  g_autofree char *name = g_strconcat (_ ("Speed"), ": ", speed, NULL);

  update_run_button (self, snapshot);
  gtk_widget_set_visible (self->out_of_date, b32_debugger_is_out_of_date (self->debugger) &&
                                                 (b32_debugger_is_active (self->debugger) ||
                                                  snapshot->status == B32_STATUS_PAUSED));

  if (!g_str_equal (gtk_menu_button_get_label (self->speed_button), speed))
    gtk_menu_button_set_label (self->speed_button, speed);
  b32_menu_button_set_accessible_label (self->speed_button, name);
}

static void
on_arrived (B32Window *self)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (self->debugger);
  g_autofree char *text = b32_word_arrival (self->debugger);

  if (text != NULL)
    b32_widget_show_toast (self, "%s", text);

  if (snapshot->reason == B32_REASON_WRITER)
    {
      int line = b32_debugger_find_line (self->debugger, snapshot->state->ip);

      if (line >= 0)
        b32_editor_go_to (self->editor, (guint) line, 0);
    }
}

static void
on_edit_condition (B32Window *self, guint line)
{
  b32_prompt_condition (GTK_WIDGET (self), self->debugger, line);
}

static void
open_file (B32Window *self, GFile *file)
{
  g_autofree char *uri = g_file_get_uri (file);

  gtk_widget_activate_action (GTK_WIDGET (self), "app.open-uri", "s", uri);
}

static gboolean
on_drop (B32Window *self, const GValue *value)
{
  for (const GSList *file = g_value_get_boxed (value); file != NULL; file = file->next)
    open_file (self, file->data);

  return TRUE;
}

static void
on_close_confirmed (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (B32Window) self = user_data;

  self->is_closing = FALSE;
  if (b32_file_actions_confirm_close_finish (B32_FILE_ACTIONS (source), result))
    gtk_window_destroy (GTK_WINDOW (self));
}

static gboolean
b32_window_close_request (GtkWindow *window)
{
  B32Window *self = B32_WINDOW (window);

  if (!self->is_closing)
    {
      self->is_closing = TRUE;
      b32_file_actions_confirm_close (self->file_actions, on_close_confirmed, g_object_ref (self));
    }

  return GDK_EVENT_STOP;
}

B32Document *
b32_window_get_document (B32Window *self)
{
  return self->document;
}

B32Debugger *
b32_window_get_debugger (B32Window *self)
{
  return self->debugger;
}

B32Editor *
b32_window_get_editor (B32Window *self)
{
  return self->editor;
}

/* Something else may still hold the window, but the run ends when it leaves the screen for good. */
static void
b32_window_unrealize (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (b32_window_parent_class)->unrealize (widget);

  g_object_run_dispose (G_OBJECT (B32_WINDOW (widget)->debugger));
}

static void
b32_window_dispose (GObject *object)
{
  B32Window *self = B32_WINDOW (object);

  g_clear_object (&self->file_actions);

  G_OBJECT_CLASS (b32_window_parent_class)->dispose (object);
}

static void
b32_window_finalize (GObject *object)
{
  B32Window *self = B32_WINDOW (object);

  g_object_unref (self->debugger);
  g_object_unref (self->document);

  G_OBJECT_CLASS (b32_window_parent_class)->finalize (object);
}

static void
b32_window_class_init (B32WindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = b32_window_dispose;
  G_OBJECT_CLASS (klass)->finalize = b32_window_finalize;
  widget_class->unrealize = b32_window_unrealize;
  GTK_WINDOW_CLASS (klass)->close_request = b32_window_close_request;

  g_type_ensure (B32_TYPE_EDITOR);
  g_type_ensure (B32_TYPE_PROBLEMS);
  gtk_widget_class_install_action (widget_class, "window.notice", "s", activate_notice);

  gtk_widget_class_set_template_from_resource (widget_class, B32_RESOURCE ("src/ui/window.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32Window, title);
  gtk_widget_class_bind_template_child (widget_class, B32Window, open_button);
  gtk_widget_class_bind_template_child (widget_class, B32Window, samples_button);
  gtk_widget_class_bind_template_child (widget_class, B32Window, speed_button);
  gtk_widget_class_bind_template_child (widget_class, B32Window, menu_button);
  gtk_widget_class_bind_template_child (widget_class, B32Window, run_button);
  gtk_widget_class_bind_template_child (widget_class, B32Window, run_faces);
  gtk_widget_class_bind_template_child (widget_class, B32Window, main_menu);
  gtk_widget_class_bind_template_child (widget_class, B32Window, new_menu);
  gtk_widget_class_bind_template_child (widget_class, B32Window, content);
  gtk_widget_class_bind_template_child (widget_class, B32Window, columns);
  gtk_widget_class_bind_template_child (widget_class, B32Window, left_column);
  gtk_widget_class_bind_template_child (widget_class, B32Window, rows);
  gtk_widget_class_bind_template_child (widget_class, B32Window, editor_box);
  gtk_widget_class_bind_template_child (widget_class, B32Window, out_of_date);
  gtk_widget_class_bind_template_child (widget_class, B32Window, editor);
  gtk_widget_class_bind_template_child (widget_class, B32Window, problems);
  gtk_widget_class_bind_template_callback (widget_class, on_edit_condition);
}

static void
set_up_menus (B32Window *self)
{
  g_autoptr (GMenuModel) machines = b32_menu_for_new ();
  g_autoptr (GMenuModel) samples = b32_menu_for_samples ();
  g_autoptr (GMenuModel) speeds = b32_menu_for_speeds ();

  g_menu_append_section (self->new_menu, NULL, machines);
  b32_menu_button_set_model (self->menu_button, G_MENU_MODEL (self->main_menu));
  b32_menu_button_set_model (self->samples_button, samples);
  b32_menu_button_set_model (self->speed_button, speeds);
  adw_split_button_set_menu_model (self->open_button, b32_recent_get_menu ());

  b32_menu_button_set_accessible_label (self->menu_button, _ ("Main Menu"));
  b32_menu_button_set_accessible_label (self->samples_button, _ ("Samples"));
  b32_menu_button_set_accessible_label (
      GTK_MENU_BUTTON (gtk_widget_get_last_child (GTK_WIDGET (self->open_button))),
      _ ("Recent Files"));
}

static void
b32_window_init (B32Window *self)
{
  GtkDropTarget *drop = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  gtk_widget_init_template (GTK_WIDGET (self));
  set_up_menus (self);

  /* Before the editor, which would take a dropped file's name as text. */
  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (drop), GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (drop, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drop));
}

static void
add_panels (B32Window *self)
{
  self->drawer = b32_drawer_new (self->debugger, self->editor, G_ACTION_MAP (self));
  self->machine_pane = b32_machine_pane_new (self->debugger, self->editor);

  gtk_box_insert_child_after (self->editor_box, b32_whereabouts_new (self->debugger, self->editor),
                              GTK_WIDGET (self->editor));
  gtk_paned_set_end_child (self->rows, GTK_WIDGET (self->drawer));
  gtk_box_append (self->left_column, b32_drawer_get_tabs (self->drawer));
  gtk_paned_set_end_child (self->columns, self->machine_pane);
  gtk_box_append (self->content, b32_status_bar_new (self->debugger, self->editor));
}

B32Window *
b32_window_new (GtkApplication *application, B32Document *document)
{
  B32Window *self = g_object_new (B32_TYPE_WINDOW, "application", application, NULL);

  self->document = g_object_ref (document);
  self->debugger = b32_debugger_new (document);
  self->file_actions = b32_file_actions_new (GTK_WINDOW (self), document);
  b32_drafts_track (document);
  b32_editor_set_document (self->editor, document);
  b32_problems_set_editor (self->problems, self->editor);

  b32_window_add_actions (self);
  add_panels (self);
  b32_window_set_up_layout (self);

  g_signal_connect_object (self->file_actions, "open", G_CALLBACK (open_file), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "notify::title", G_CALLBACK (update_title), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "modified-changed", G_CALLBACK (update_title), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->debugger, "arrived", G_CALLBACK (on_arrived), self,
                           G_CONNECT_SWAPPED);
  b32_debugger_follow (self->debugger, "announce", G_CALLBACK (on_announce), self);

  update_title (self);
  gtk_window_set_focus (GTK_WINDOW (self), GTK_WIDGET (b32_editor_get_view (self->editor)));

  return self;
}
