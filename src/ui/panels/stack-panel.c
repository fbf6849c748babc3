/* The stack from the top down, with the calls that led here.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/stack-panel.h"

#include <glib/gi18n.h>

#include "ui/panels/table-model.h"
#include "ui/util/accessible.h"
#include "ui/util/format.h"
#include "ui/util/list-row.h"
#include "ui/util/widgets.h"

struct _B32StackPanel
{
  B32Panel parent_instance;

  GtkColumnView *view;
  B32TableModel *model;
  GArray *entries; /* B32StackEntry */
};

G_DEFINE_FINAL_TYPE (B32StackPanel, b32_stack_panel, B32_TYPE_PANEL)

static char *
describe_call (B32StackPanel *self, guint32 call_site)
{
  const B32Snapshot *snapshot = b32_panel_get_snapshot (self);
  const B32Machine *machine = snapshot->program->machine;
  g_autoptr (GString) call = g_string_new (NULL);
  g_autofree char *address = b32_machine_format_address (machine, call_site);
  int line = b32_debugger_find_line (b32_panel_get_debugger (self), call_site);

  machine->format_instruction (snapshot->state, snapshot->program, call_site, call);
  if (line < 0)
    return g_strdup_printf ("%s: %s", address, call->str);
  /* Translators: %s is the instruction that called a subroutine. */
  return g_strdup_printf (_ ("line %d: %s"), line + 1, call->str);
}

static void
fill_row (gpointer data, guint row, char *cells[B32_TABLE_COLUMNS])
{
  B32StackPanel *self = data;
  const B32Machine *machine = b32_panel_get_snapshot (self)->program->machine;
  const B32StackEntry *entry;

  if (row >= self->entries->len)
    return;

  entry = &g_array_index (self->entries, B32StackEntry, row);
  cells[0] = b32_machine_format_address (machine, entry->address);
  cells[1] = entry->is_return ? b32_machine_format_value (machine, entry->value, entry->bits)
                              : b32_format_value (machine, entry->value, entry->bits);
  cells[2] = entry->is_return ? describe_call (self, entry->call_site) : NULL;
}

static void
on_activate (B32StackPanel *self, guint row)
{
  const B32StackEntry *entry = &g_array_index (self->entries, B32StackEntry, row);
  GtkWidget *widget = GTK_WIDGET (self);
  int line = entry->is_return
                 ? b32_debugger_find_line (b32_panel_get_debugger (self), entry->call_site)
                 : -1;

  if (line >= 0)
    gtk_widget_activate_action (widget, "win.show-line", "u", (guint32) line);
  else if (b32_panel_get_snapshot (self)->program->machine->code_in_data)
    gtk_widget_activate_action (widget, "win.show-memory", "u", entry->address);
}

static void
b32_stack_panel_update (B32Panel *panel)
{
  B32StackPanel *self = B32_STACK_PANEL (panel);
  const B32Snapshot *snapshot = b32_panel_get_snapshot (self);

  g_array_set_size (self->entries, 0);
  snapshot->program->machine->list_stack (snapshot->state, self->entries);
  b32_table_model_refresh (self->model, self->entries->len, fill_row, self);
}

static void
b32_stack_panel_finalize (GObject *object)
{
  g_array_unref (B32_STACK_PANEL (object)->entries);

  G_OBJECT_CLASS (b32_stack_panel_parent_class)->finalize (object);
}

static void
b32_stack_panel_class_init (B32StackPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = b32_stack_panel_finalize;
  B32_PANEL_CLASS (klass)->update = b32_stack_panel_update;

  g_type_ensure (B32_TYPE_LIST_ROW);
  g_type_ensure (B32_TYPE_TABLE_MODEL);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/stack-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32StackPanel, model);
  gtk_widget_class_bind_template_child (widget_class, B32StackPanel, view);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, b32_is_positive);
  gtk_widget_class_bind_template_callback (widget_class, b32_is_zero);
}

static void
b32_stack_panel_init (B32StackPanel *self)
{
  self->entries = g_array_new (FALSE, FALSE, sizeof (B32StackEntry));
  gtk_widget_init_template (GTK_WIDGET (self));
  b32_column_view_set_accessible_label (self->view, _ ("Stack"));
}
