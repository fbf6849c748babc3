/* The program's names, with what its data holds now.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/symbols-panel.h"

#include <glib/gi18n.h>

#include "ui/debugger/wording.h"
#include "ui/panels/table.h"

#define MAX_CELLS_SHOWN 12

typedef struct
{
  B32Debugger *debugger;
  B32Table *table;
} SymbolsPanel;

static void
symbols_panel_free (gpointer data)
{
  g_object_unref (((SymbolsPanel *) data)->debugger);
  g_free (data);
}

/* One cell or one word is a number, low byte first; anything longer is a row of bytes. */
static char *
describe_data (const B32Snapshot *snapshot, const B32Symbol *symbol)
{
  const B32Machine *machine = snapshot->program->machine;
  guint32 address = (guint32) symbol->value;
  guint size = MAX (symbol->size, 1);
  gint64 first;
  GString *text;

  if (symbol->value < 0 || symbol->value + size > machine->data_size)
    return NULL;

  first = machine->get_cell (snapshot->state, address);
  if (size == 1)
    return b32_word_value (machine, first, machine->cell_bits);
  if (size == 2 && machine->cell_bits == 8)
    return b32_word_value (machine, first | machine->get_cell (snapshot->state, address + 1) << 8,
                           16);

  text = g_string_new (NULL);
  for (guint i = 0; i < MIN (size, MAX_CELLS_SHOWN); i++)
    g_string_append_printf (text, "%02X ",
                            (guint) machine->get_cell (snapshot->state, address + i));
  if (size > MAX_CELLS_SHOWN)
    g_string_append (text, "…");

  return g_string_free (text, FALSE);
}

static void
fill_row (gpointer data, guint row, char *cells[B32_TABLE_COLUMNS])
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (((SymbolsPanel *) data)->debugger);
  const B32Program *program = snapshot->program;
  const B32Symbol *symbol;

  if (row >= program->symbols->len)
    return;

  symbol = g_ptr_array_index (program->symbols, row);
  cells[0] = g_strdup (symbol->name);
  if (symbol->kind == B32_SYMBOL_CONSTANT)
    {
      cells[2] = b32_word_value (program->machine, symbol->value,
                                 symbol->value >= 0 && symbol->value <= G_MAXUINT8 ? 8 : 16);
      return;
    }

  cells[1] = b32_machine_format_address (program->machine, (guint32) symbol->value);
  if (symbol->kind == B32_SYMBOL_DATA)
    cells[2] = describe_data (snapshot, symbol);
  else
    cells[2] = g_strdup (symbol->kind == B32_SYMBOL_CODE ? _ ("(code)") : _ ("(string)"));
}

static void
activate_row (gpointer data, guint row)
{
  SymbolsPanel *self = data;
  const B32Program *program = b32_debugger_get_snapshot (self->debugger)->program;
  GtkWidget *widget = GTK_WIDGET (self->table);
  const B32Symbol *symbol;
  int line;

  if (row >= program->symbols->len)
    return;

  symbol = g_ptr_array_index (program->symbols, row);
  line =
      b32_document_find_line (b32_debugger_get_document (self->debugger), symbol->definition.line);
  if (symbol->kind == B32_SYMBOL_DATA)
    gtk_widget_activate_action (widget, "win.show-memory", "u", (guint32) symbol->value);
  else if (line >= 0)
    gtk_widget_activate_action (widget, "win.show-line", "u", (guint32) line);
}

static void
on_changed (B32Table *table)
{
  const SymbolsPanel *self = b32_table_get_data (table);

  b32_table_refresh (table, b32_debugger_get_snapshot (self->debugger)->program->symbols->len);
}

GtkWidget *
b32_symbols_panel_new (B32Debugger *debugger)
{
  static const B32TableInfo info = {
    N_ ("Symbols"),
    N_ ("Labels and their values appear here when the program assembles."),
    { { N_ ("Name"), 14 }, { N_ ("Address"), 9 }, { N_ ("Value"), 8 } },
    fill_row,
    activate_row,
  };
  SymbolsPanel *self = g_new0 (SymbolsPanel, 1);

  self->debugger = g_object_ref (debugger);
  self->table = b32_table_new (&info, self, symbols_panel_free);
  b32_debugger_follow_while_mapped (debugger, G_CALLBACK (on_changed), self->table);

  return GTK_WIDGET (self->table);
}
