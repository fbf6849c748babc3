/* The status, step count and problem count, and the machine's settings.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/status-bar.h"

#include <glib/gi18n.h>

#include "core/machine-list.h"
#include "ui/debugger/run-summary.h"
#include "ui/util/accessible.h"
#include "ui/util/menu.h"
#include "ui/util/object.h"
#include "ui/util/widgets.h"

struct _B32StatusBar
{
  B32Panel parent_instance;

  GtkWidget *status_box;
  GtkWidget *steps_button;
  GtkWidget *problems_button;
  GtkLabel *problems;
  GtkMenuButton *machine_button;
  GtkButton *origin_button;
};

G_DEFINE_FINAL_TYPE (B32StatusBar, b32_status_bar, B32_TYPE_PANEL)

static char *
format_problems (B32StatusBar *self, guint count)
{
  if (count == 0)
    return g_strdup (_ ("No problems"));
  return g_strdup_printf (ngettext ("%u problem", "%u problems", count), count);
}

static void
on_problems_changed (B32StatusBar *self, B32ProblemList *problems)
{
  g_autofree char *count = g_strdup_printf ("%u", b32_problem_list_get_count (problems));

  b32_widget_set_accessible_value (self->problems_button, _ ("Problems"), count);
}

static void
on_program_changed (B32StatusBar *self)
{
  const B32Program *program = b32_project_get_program (b32_panel_get_project (self));
  const B32Machine *machine = program->machine;
  /* Translators: %s is a machine, limited to its original instructions. */
  g_autofree char *classic = g_strdup_printf (_ ("%s classic"), machine->name);
  const char *label = machine->has_classic && program->options.classic ? classic : machine->name;
  g_autofree char *name = g_strconcat (_ ("Machine"), ": ", label, NULL);
  g_autofree char *address = b32_machine_format_address (machine, program->origin);
  g_autofree char *origin = g_strdup_printf (_ ("Origin %s"), address);

  gtk_menu_button_set_label (self->machine_button, label);
  b32_menu_button_set_accessible_label (self->machine_button, name);
  gtk_button_set_label (self->origin_button, origin);
  gtk_widget_set_visible (GTK_WIDGET (self->origin_button), machine->has_origin);
}

static void
b32_status_bar_attach (B32Panel *panel)
{
  B32StatusBar *self = B32_STATUS_BAR (panel);
  B32ProblemList *problems = b32_editor_get_problems (b32_panel_get_editor (self));

  b32_widget_bind_class (self->status_box, "error",
                         b32_debugger_get_summary (b32_panel_get_debugger (self)), "faulted");
  b32_widget_bind_class (self->problems, "error", problems, "has-errors");
  B32_CONNECT (problems, "changed", on_problems_changed, self);
  B32_CONNECT (b32_panel_get_project (self), "notify::program", on_program_changed, self);
  on_problems_changed (self, problems);
  on_program_changed (self);
}

static void
b32_status_bar_announce (B32Panel *panel)
{
  B32StatusBar *self = B32_STATUS_BAR (panel);
  g_autofree char *status = b32_format_status (b32_panel_get_debugger (self));
  g_autofree char *steps =
      g_strdup_printf ("%" G_GUINT64_FORMAT, b32_panel_get_snapshot (self)->state->steps);

  b32_widget_set_accessible_value (self->status_box, _ ("Status"), status);
  b32_widget_set_accessible_value (self->steps_button, C_ ("noun", "Step"), steps);
}

static void
b32_status_bar_class_init (B32StatusBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  B32_PANEL_CLASS (klass)->attach = b32_status_bar_attach;
  B32_PANEL_CLASS (klass)->announce = b32_status_bar_announce;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/status-bar.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, status_box);
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, steps_button);
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, problems_button);
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, problems);
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, machine_button);
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, origin_button);
  gtk_widget_class_bind_template_callback (widget_class, format_problems);
}

static void
b32_status_bar_init (B32StatusBar *self)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  g_autoptr (GMenu) options = g_menu_new ();

  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    b32_menu_append (menu, (*machine)->name, "win.machine", g_variant_new_string ((*machine)->id));
  g_menu_append (options, _ ("_Classic Instructions Only"), "win.classic");
  g_menu_append_section (menu, NULL, G_MENU_MODEL (options));

  gtk_widget_init_template (GTK_WIDGET (self));
  b32_menu_button_set_model (self->machine_button, G_MENU_MODEL (menu));
}
