/* The list of breakpoints and watchpoints, and the place to add a watchpoint.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/breakpoints-panel.h"

#include "ui/debugger/values.h"
#include "ui/dialogs/prompts.h"
#include "ui/util/list-row.h"
#include "ui/util/widgets.h"

struct _B32BreakpointsPanel
{
  B32Panel parent_instance;

  GtkWidget *list;
  GtkEditable *first_entry;
  GtkEditable *last_entry;
};

G_DEFINE_FINAL_TYPE (B32BreakpointsPanel, b32_breakpoints_panel, B32_TYPE_PANEL)

static B32BreakpointManager *
get_manager (B32BreakpointsPanel *self)
{
  return b32_project_get_breakpoints (b32_panel_get_project (self));
}

static B32BreakpointsPanel *
get_panel (GtkListItem *item)
{
  return B32_BREAKPOINTS_PANEL (
      gtk_widget_get_ancestor (gtk_list_item_get_child (item), B32_TYPE_BREAKPOINTS_PANEL));
}

static void
on_activate (B32BreakpointsPanel *self, guint position)
{
  g_autoptr (B32Breakpoint) item =
      g_list_model_get_item (b32_breakpoint_manager_get_items (get_manager (self)), position);
  int line = b32_breakpoint_get_line (item);

  if (line >= 0)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.show-line", "u", (guint32) line);
  else
    gtk_widget_activate_action (
        GTK_WIDGET (self), "win.show-memory", "u",
        b32_breakpoint_get_address (item, b32_project_get_program (b32_panel_get_project (self))));
}

static void
on_condition_clicked (GtkListItem *item)
{
  B32BreakpointsPanel *self = get_panel (item);

  b32_prompt_condition (GTK_WIDGET (self), b32_panel_get_debugger (self),
                        (guint) b32_breakpoint_get_line (gtk_list_item_get_item (item)));
}

static void
on_remove_clicked (GtkListItem *item)
{
  B32BreakpointsPanel *self = get_panel (item);

  if (gtk_widget_get_focus_child (self->list) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (self->first_entry));
  b32_breakpoint_manager_remove (get_manager (self), gtk_list_item_get_item (item));
}

static void
on_watch (B32BreakpointsPanel *self)
{
  const B32Snapshot *snapshot = b32_panel_get_snapshot (self);
  const B32Program *program = snapshot->program;
  const char *first_text = gtk_editable_get_text (self->first_entry);
  const char *last_text = gtk_editable_get_text (self->last_entry);
  const B32Symbol *symbol = b32_program_find_symbol (program, first_text);
  g_autoptr (GError) error = NULL;
  guint32 first;
  guint32 last = 0;

  if (!b32_value_parse_address (snapshot, first_text, &first, &error) ||
      (*last_text != '\0' && !b32_value_parse_address (snapshot, last_text, &last, &error)))
    {
      b32_widget_show_toast (self, "%s", error->message);
      return;
    }

  /* A label alone stands for all the data that it names. */
  if (*last_text == '\0')
    last = first + (symbol != NULL ? MAX (symbol->size, 1) : 1) - 1;

  b32_breakpoint_manager_watch (get_manager (self), program, MIN (first, last),
                                MAX (first, last) - MIN (first, last) + 1);
  gtk_editable_set_text (self->first_entry, "");
  gtk_editable_set_text (self->last_entry, "");
}

static void
b32_breakpoints_panel_class_init (B32BreakpointsPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (B32_TYPE_LIST_ROW);
  g_type_ensure (B32_TYPE_BREAKPOINT);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/breakpoints-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32BreakpointsPanel, list);
  gtk_widget_class_bind_template_child (widget_class, B32BreakpointsPanel, first_entry);
  gtk_widget_class_bind_template_child (widget_class, B32BreakpointsPanel, last_entry);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, on_condition_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_remove_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_watch);
  gtk_widget_class_bind_template_callback (widget_class, b32_is_zero);
}

static void
b32_breakpoints_panel_init (B32BreakpointsPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
