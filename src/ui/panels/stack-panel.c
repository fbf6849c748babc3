/* The stack from the top down, with the calls that led here.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/stack-panel.h"

#include <glib/gi18n.h>

#include "ui/debugger/wording.h"
#include "ui/panels/table.h"

typedef struct
{
  B32Debugger *debugger;
  B32Table *table;
  GArray *entries;
} StackPanel;

static void
stack_panel_free (gpointer data)
{
  StackPanel *self = data;

  g_object_unref (self->debugger);
  g_array_unref (self->entries);
  g_free (self);
}

static char *
describe_call (StackPanel *self, guint32 call_site)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (self->debugger);
  const B32Machine *machine = snapshot->program->machine;
  g_autoptr (GString) call = g_string_new (NULL);
  g_autofree char *address = b32_machine_format_address (machine, call_site);
  int line = b32_debugger_find_line (self->debugger, call_site);

  machine->format_instruction (snapshot->state, snapshot->program, call_site, call);
  if (line < 0)
    return g_strdup_printf ("%s: %s", address, call->str);
  /* Translators: %s is the instruction that called a subroutine. */
  return g_strdup_printf (_ ("line %d: %s"), line + 1, call->str);
}

static void
fill_row (gpointer data, guint row, char *cells[B32_TABLE_COLUMNS])
{
  StackPanel *self = data;
  const B32Machine *machine = b32_debugger_get_snapshot (self->debugger)->program->machine;
  const B32StackEntry *entry;

  if (row >= self->entries->len)
    return;

  entry = &g_array_index (self->entries, B32StackEntry, row);
  cells[0] = b32_machine_format_address (machine, entry->address);
  cells[1] = entry->is_return ? b32_machine_format_value (machine, entry->value, entry->bits)
                              : b32_word_value (machine, entry->value, entry->bits);
  cells[2] = entry->is_return ? describe_call (self, entry->call_site) : NULL;
}

static void
activate_row (gpointer data, guint row)
{
  StackPanel *self = data;
  const B32StackEntry *entry = &g_array_index (self->entries, B32StackEntry, row);
  GtkWidget *widget = GTK_WIDGET (self->table);
  int line = entry->is_return ? b32_debugger_find_line (self->debugger, entry->call_site) : -1;

  if (line >= 0)
    gtk_widget_activate_action (widget, "win.show-line", "u", (guint32) line);
  else if (b32_debugger_get_snapshot (self->debugger)->program->machine->code_in_data)
    gtk_widget_activate_action (widget, "win.show-memory", "u", entry->address);
}

static void
on_changed (B32Table *table)
{
  StackPanel *self = b32_table_get_data (table);
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (self->debugger);

  g_array_set_size (self->entries, 0);
  snapshot->program->machine->list_stack (snapshot->state, self->entries);
  b32_table_refresh (table, self->entries->len);
}

GtkWidget *
b32_stack_panel_new (B32Debugger *debugger)
{
  static const B32TableInfo info = {
    N_ ("Stack"),
    N_ ("The stack is empty. Pushed values and calls that have not returned appear here."),
    { { N_ ("Address"), 9 }, { N_ ("Value"), 14 }, { N_ ("Called from"), 8 } },
    fill_row,
    activate_row,
  };
  StackPanel *self = g_new0 (StackPanel, 1);

  self->debugger = g_object_ref (debugger);
  self->entries = g_array_new (FALSE, FALSE, sizeof (B32StackEntry));
  self->table = b32_table_new (&info, self, stack_panel_free);
  b32_debugger_follow_while_mapped (debugger, G_CALLBACK (on_changed), self->table);

  return GTK_WIDGET (self->table);
}
