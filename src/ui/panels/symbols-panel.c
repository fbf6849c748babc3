/* The program's names, with what its data holds now.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/symbols-panel.h"

#include <glib/gi18n.h>

#include "ui/panels/table-model.h"
#include "ui/util/accessible.h"
#include "ui/util/format.h"
#include "ui/util/list-row.h"
#include "ui/util/widgets.h"

#define MAX_CELLS_SHOWN 12

struct _B32SymbolsPanel
{
  B32Panel parent_instance;

  GtkColumnView *view;
  B32TableModel *model;
};

G_DEFINE_FINAL_TYPE (B32SymbolsPanel, b32_symbols_panel, B32_TYPE_PANEL)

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
    return b32_format_value (machine, first, machine->cell_bits);
  if (size == 2 && machine->cell_bits == 8)
    return b32_format_value (machine, first | machine->get_cell (snapshot->state, address + 1) << 8,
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
  const B32Snapshot *snapshot = b32_panel_get_snapshot (data);
  const B32Program *program = snapshot->program;
  const B32Symbol *symbol;

  if (row >= program->symbols->len)
    return;

  symbol = g_ptr_array_index (program->symbols, row);
  cells[0] = g_strdup (symbol->name);
  if (symbol->kind == B32_SYMBOL_CONSTANT)
    {
      cells[2] = b32_format_value (program->machine, symbol->value,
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
on_activate (B32SymbolsPanel *self, guint row)
{
  const B32Program *program = b32_panel_get_snapshot (self)->program;
  GtkWidget *widget = GTK_WIDGET (self);
  const B32Symbol *symbol;
  int line;

  if (row >= program->symbols->len)
    return;

  symbol = g_ptr_array_index (program->symbols, row);
  line = b32_line_map_to_current (b32_debugger_get_line_map (b32_panel_get_debugger (self)),
                                  symbol->definition.line);
  if (symbol->kind == B32_SYMBOL_DATA)
    gtk_widget_activate_action (widget, "win.show-memory", "u", (guint32) symbol->value);
  else if (line >= 0)
    gtk_widget_activate_action (widget, "win.show-line", "u", (guint32) line);
}

static void
b32_symbols_panel_update (B32Panel *panel)
{
  b32_table_model_refresh (B32_SYMBOLS_PANEL (panel)->model,
                           b32_panel_get_snapshot (panel)->program->symbols->len, fill_row, panel);
}

static void
b32_symbols_panel_class_init (B32SymbolsPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  B32_PANEL_CLASS (klass)->update = b32_symbols_panel_update;

  g_type_ensure (B32_TYPE_LIST_ROW);
  g_type_ensure (B32_TYPE_TABLE_MODEL);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/symbols-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32SymbolsPanel, model);
  gtk_widget_class_bind_template_child (widget_class, B32SymbolsPanel, view);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, b32_is_positive);
  gtk_widget_class_bind_template_callback (widget_class, b32_is_zero);
}

static void
b32_symbols_panel_init (B32SymbolsPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  b32_column_view_set_accessible_label (self->view, _ ("Symbols"));
}
