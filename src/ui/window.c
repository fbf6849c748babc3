/* Puts the window together, and keeps its header bar up to date.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/window.h"

#include <glib/gi18n.h>

#include "ui/debugger/run-summary.h"
#include "ui/dialogs/file-actions.h"
#include "ui/dialogs/prompts.h"
#include "ui/dialogs/recent.h"
#include "ui/editor/editor-actions.h"
#include "ui/menus.h"
#include "ui/panels/drawer.h"
#include "ui/panels/execution-indicator.h"
#include "ui/panels/machine-pane.h"
#include "ui/panels/problems-panel.h"
#include "ui/panels/status-bar.h"
#include "ui/project/drafts.h"
#include "ui/run-actions.h"
#include "ui/util/accessible.h"
#include "ui/util/menu.h"
#include "ui/util/object.h"
#include "ui/util/widgets.h"
#include "ui/window-state.h"

struct _B32Window
{
  AdwApplicationWindow parent_instance;

  B32Project *project;
  B32Debugger *debugger;
  B32FileActions *file_actions;

  AdwSplitButton *open_button;
  GtkMenuButton *samples_button;
  GtkMenuButton *speed_button;
  GtkMenuButton *menu_button;
  GtkWidget *run_button;
  GtkStack *run_faces;
  GMenu *main_menu;
  GMenu *new_menu;

  GtkPaned *columns;
  GtkPaned *rows;
  GtkBox *editor_box;
  B32Editor *editor;
  B32ProblemsPanel *problems;
  B32Drawer *drawer;
  B32MachinePane *machine_pane;
};

G_DEFINE_FINAL_TYPE (B32Window, b32_window, ADW_TYPE_APPLICATION_WINDOW)

enum
{
  PROP_PROJECT = 1,
  PROP_DEBUGGER,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];

static char *
format_title (B32Window *self, const char *name, gboolean is_unsaved)
{
  return g_strconcat (name, is_unsaved ? " •" : "", NULL);
}

static char *
format_subtitle (B32Window *self, gboolean is_disassembly)
{
  return g_strdup (is_disassembly ? _ ("Disassembly") : "");
}

static char *
format_location (B32Window *self, GFile *file)
{
  return file != NULL ? g_file_get_parse_name (file) : NULL;
}

/* Not in the template: GTK 4.8 warns when a template's own object, bound to an expression, ends. */
static void
update_window_title (B32Window *self, GParamSpec *pspec, AdwWindowTitle *title)
{
  g_autofree char *text =
      g_strconcat (adw_window_title_get_title (title), " – ", g_get_application_name (), NULL);

  gtk_window_set_title (GTK_WINDOW (self), text);
}

static void
update_run_button (B32Window *self)
{
  static const struct
  {
    const char *state;
    const char *action;
    const char *name;
    const char *tooltip;
  } faces[] = {
    { "run", "win.run", N_ ("Run"), N_ ("Assemble and Run (F5)") },
    { "resume", "win.run", N_ ("Resume"), N_ ("Go On from Here (F5)") },
    { "pause", "win.pause", N_ ("Pause"), N_ ("Pause (F6)") },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (faces); i++)
    if (g_strcmp0 (faces[i].state, gtk_stack_get_visible_child_name (self->run_faces)) == 0)
      {
        gtk_actionable_set_action_name (GTK_ACTIONABLE (self->run_button), faces[i].action);
        gtk_widget_set_tooltip_text (self->run_button, _ (faces[i].tooltip));
        b32_widget_set_accessible_label (self->run_button, _ (faces[i].name));
      }
}

static void
update_speed_name (B32Window *self, GParamSpec *pspec, GtkMenuButton *button)
{
  g_autofree char *name = g_strconcat (_ ("Speed"), ": ", gtk_menu_button_get_label (button), NULL);

  b32_menu_button_set_accessible_label (button, name);
}

static void
on_edit_condition (B32Window *self, guint line)
{
  b32_prompt_condition (GTK_WIDGET (self), self->debugger, line);
}

static gboolean
on_drop (B32Window *self, const GValue *value)
{
  for (GSList *file = g_value_get_boxed (value); file != NULL; file = file->next)
    g_application_open (g_application_get_default (), (GFile *[]){ file->data }, 1, "");

  return TRUE;
}

static gboolean
holds_focus (B32Window *self, gpointer widget)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));

  return focus != NULL && gtk_widget_is_ancestor (focus, widget);
}

/* Ctrl+Tab goes round the editor, the machine and the open panel, so that none of the places
 * that take a plain Tab can trap the focus. */
static gboolean
on_key_pressed (B32Window *self, guint keyval, guint keycode, GdkModifierType state)
{
  GtkWidget *parts[] = { GTK_WIDGET (self->editor_box), GTK_WIDGET (self->machine_pane),
                         GTK_WIDGET (self->drawer) };
  guint n_parts = gtk_widget_get_visible (GTK_WIDGET (self->drawer)) ? 3 : 2;
  guint next = 0;

  if ((state & GDK_CONTROL_MASK) == 0 || (keyval != GDK_KEY_Tab && keyval != GDK_KEY_ISO_Left_Tab))
    return GDK_EVENT_PROPAGATE;

  for (guint i = 0; i < n_parts; i++)
    if (holds_focus (self, parts[i]))
      next = (i + ((state & GDK_SHIFT_MASK) != 0 ? n_parts - 1 : 1)) % n_parts;

  gtk_window_set_focus_visible (GTK_WINDOW (self), TRUE);
  if (parts[next] == GTK_WIDGET (self->editor_box))
    gtk_widget_grab_focus (GTK_WIDGET (self->editor));
  else if (!gtk_widget_grab_focus (parts[next]))
    gtk_widget_child_focus (parts[next], GTK_DIR_TAB_FORWARD);

  return GDK_EVENT_STOP;
}

static void
activate_notice (GtkWidget *widget, const char *action, GVariant *text)
{
  b32_machine_pane_show_toast (B32_WINDOW (widget)->machine_pane,
                               g_variant_get_string (text, NULL));
}

static void
activate_new (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_widget_activate_action (self, "app.new-program", "s",
                              b32_project_get_machine (B32_WINDOW (self)->project)->id);
}

static void
activate_close (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  gtk_window_close (self);
}

static void
activate_show_memory (GSimpleAction *action, GVariant *address, gpointer self)
{
  b32_drawer_show_memory (B32_WINDOW (self)->drawer, g_variant_get_uint32 (address));
}

static void
activate_show_line (GSimpleAction *action, GVariant *line, gpointer self)
{
  b32_editor_go_to (B32_WINDOW (self)->editor, g_variant_get_uint32 (line), 0);
}

static void
activate_show_problems (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32Window *self = user_data;

  b32_editor_end_typing (self->editor);
  b32_problems_panel_focus (self->problems);
}

B32Project *
b32_window_get_project (B32Window *self)
{
  g_return_val_if_fail (B32_IS_WINDOW (self), NULL);

  return self->project;
}

B32Debugger *
b32_window_get_debugger (B32Window *self)
{
  g_return_val_if_fail (B32_IS_WINDOW (self), NULL);

  return self->debugger;
}

B32Editor *
b32_window_get_editor (B32Window *self)
{
  g_return_val_if_fail (B32_IS_WINDOW (self), NULL);

  return self->editor;
}

/* A save that is under way may still hold the window, but its run and its questions end here. */
static void
b32_window_unrealize (GtkWidget *widget)
{
  B32Window *self = B32_WINDOW (widget);

  GTK_WIDGET_CLASS (b32_window_parent_class)->unrealize (widget);

  g_clear_object (&self->file_actions);
  b32_debugger_stop (self->debugger);
}

static void
b32_window_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_PROJECT)
    g_value_set_object (value, B32_WINDOW (object)->project);
  else if (id == PROP_DEBUGGER)
    g_value_set_object (value, B32_WINDOW (object)->debugger);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
b32_window_dispose (GObject *object)
{
  /* GTK's action muxer can outlive its window, and would keep the actions and the debugger alive.
   */
  gtk_widget_insert_action_group (GTK_WIDGET (object), "win", NULL);

  G_OBJECT_CLASS (b32_window_parent_class)->dispose (object);
}

static void
b32_window_finalize (GObject *object)
{
  B32Window *self = B32_WINDOW (object);

  g_clear_object (&self->file_actions);
  g_clear_object (&self->debugger);
  g_clear_object (&self->project);

  G_OBJECT_CLASS (b32_window_parent_class)->finalize (object);
}

static void
b32_window_class_init (B32WindowClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->get_property = b32_window_get_property;
  object_class->dispose = b32_window_dispose;
  object_class->finalize = b32_window_finalize;
  widget_class->unrealize = b32_window_unrealize;

  properties[PROP_PROJECT] =
      g_param_spec_object ("project", NULL, NULL, B32_TYPE_PROJECT, B32_PARAM_READABLE);
  properties[PROP_DEBUGGER] =
      g_param_spec_object ("debugger", NULL, NULL, B32_TYPE_DEBUGGER, B32_PARAM_READABLE);
  g_object_class_install_properties (object_class, N_PROPS, properties);
  gtk_widget_class_install_action (widget_class, "window.notice", "s", activate_notice);

  g_type_ensure (B32_TYPE_DRAWER);
  g_type_ensure (B32_TYPE_EDITOR);
  g_type_ensure (B32_TYPE_EXECUTION_INDICATOR);
  g_type_ensure (B32_TYPE_MACHINE_PANE);
  g_type_ensure (B32_TYPE_PROBLEMS_PANEL);
  g_type_ensure (B32_TYPE_RUN_SUMMARY);
  g_type_ensure (B32_TYPE_STATUS_BAR);
  g_type_ensure (GDK_TYPE_FILE_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, B32_RESOURCE ("src/ui/window.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32Window, open_button);
  gtk_widget_class_bind_template_child (widget_class, B32Window, samples_button);
  gtk_widget_class_bind_template_child (widget_class, B32Window, speed_button);
  gtk_widget_class_bind_template_child (widget_class, B32Window, menu_button);
  gtk_widget_class_bind_template_child (widget_class, B32Window, run_button);
  gtk_widget_class_bind_template_child (widget_class, B32Window, run_faces);
  gtk_widget_class_bind_template_child (widget_class, B32Window, main_menu);
  gtk_widget_class_bind_template_child (widget_class, B32Window, new_menu);
  gtk_widget_class_bind_template_child (widget_class, B32Window, columns);
  gtk_widget_class_bind_template_child (widget_class, B32Window, rows);
  gtk_widget_class_bind_template_child (widget_class, B32Window, editor_box);
  gtk_widget_class_bind_template_child (widget_class, B32Window, editor);
  gtk_widget_class_bind_template_child (widget_class, B32Window, problems);
  gtk_widget_class_bind_template_child (widget_class, B32Window, drawer);
  gtk_widget_class_bind_template_child (widget_class, B32Window, machine_pane);
  gtk_widget_class_bind_template_callback (widget_class, format_title);
  gtk_widget_class_bind_template_callback (widget_class, format_subtitle);
  gtk_widget_class_bind_template_callback (widget_class, format_location);
  gtk_widget_class_bind_template_callback (widget_class, update_window_title);
  gtk_widget_class_bind_template_callback (widget_class, update_speed_name);
  gtk_widget_class_bind_template_callback (widget_class, on_edit_condition);
  gtk_widget_class_bind_template_callback (widget_class, on_drop);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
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
  static const GActionEntry entries[] = {
    { "new", activate_new },
    { "close", activate_close },
    { "show-memory", activate_show_memory, "u" },
    { "show-line", activate_show_line, "u" },
    { "show-problems", activate_show_problems },
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  set_up_menus (self);
  update_run_button (self);
  b32_window_state_attach (GTK_WINDOW (self), self->columns, self->rows);

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  g_action_map_add_action (G_ACTION_MAP (self), b32_drawer_get_action (self->drawer));
  b32_editor_add_actions (self->editor, G_ACTION_MAP (self));
}

B32Window *
b32_window_new (GtkApplication *application, B32Project *project)
{
  B32Window *self;

  g_return_val_if_fail (GTK_IS_APPLICATION (application), NULL);
  g_return_val_if_fail (B32_IS_PROJECT (project), NULL);

  /* The template hands both on. The panels need the editor to have its project first. */
  self = g_object_new (B32_TYPE_WINDOW, "application", application, NULL);
  self->project = g_object_ref (project);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_PROJECT]);
  self->debugger = b32_debugger_new (project);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_DEBUGGER]);

  g_object_bind_property (b32_debugger_get_summary (self->debugger), "run-state", self->run_faces,
                          "visible-child-name", G_BINDING_DEFAULT);
  B32_CONNECT (b32_debugger_get_summary (self->debugger), "notify::run-state", update_run_button,
               self);
  self->file_actions = b32_file_actions_new (GTK_APPLICATION_WINDOW (self), project);
  b32_window_add_run_actions (self);
  b32_drafts_track (project);
  gtk_window_set_focus (GTK_WINDOW (self), GTK_WIDGET (b32_editor_get_view (self->editor)));

  return self;
}
