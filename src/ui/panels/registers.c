/* The registers and flags of the machine, built from its description.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/registers.h"

#include <glib/gi18n.h>

#include "ui/dialogs/prompts.h"
#include "ui/util/accessible.h"
#include "ui/util/format.h"
#include "ui/util/widgets.h"

/* A register's tile, or one bit of a flag register. */
typedef struct
{
  guint index;
  const B32Flag *flag;
  GtkWidget *widget;
  GtkWidget *value;
  GtkWidget *decimal;
} Tile;

struct _B32Registers
{
  B32Panel parent_instance;

  const B32Machine *machine;
  GArray *tiles;

  GtkWidget *values;
  GtkWidget *flags;
};

G_DEFINE_FINAL_TYPE (B32Registers, b32_registers, B32_TYPE_PANEL)

static void
on_activated (B32Registers *self, GtkWidget *widget)
{
  const Tile *tile = &g_array_index (
      self->tiles, Tile, GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (widget), "tile")));
  const B32State *state = b32_panel_get_snapshot (self)->state;

  if (tile->flag == NULL)
    b32_prompt_register (widget, b32_panel_get_debugger (self), tile->index);
  else if (b32_prompt_may_edit (widget, b32_panel_get_debugger (self)))
    b32_debugger_set_register (b32_panel_get_debugger (self), tile->index,
                               self->machine->get_register (state, tile->index) ^ tile->flag->mask);
}

/* A fixed width keeps a value that changes from moving its neighbours. */
static GtkWidget *
add_label (GtkWidget *box, const char *text, int width, const char *css_class)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "width-chars", width,
                    "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);

  gtk_widget_add_css_class (label, css_class);
  gtk_box_append (GTK_BOX (box), label);

  return label;
}

static void
add_tile (B32Registers *self, GtkWidget *parent, guint index, const B32Flag *flag)
{
  const B32Register *info = &self->machine->registers[index];
  gboolean is_decimal = self->machine->hex_prefix == NULL;
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  Tile tile = { index, flag };

  tile.widget = g_object_new (GTK_TYPE_BUTTON, "child", box, "focus-on-click", FALSE, NULL);
  gtk_widget_add_css_class (tile.widget, flag != NULL ? "flag" : "register");
  gtk_widget_set_tooltip_text (tile.widget, _ (info->description));

  if (flag != NULL)
    {
      tile.value = add_label (box, "", 1, "value");
      add_label (box, _ (flag->name), -1, "flag-name");
    }
  else
    {
      g_autofree char *name = b32_format_register (info);

      add_label (box, name, is_decimal ? 3 : 2, "register-name");
      tile.value = add_label (box, "", is_decimal ? 11 : (info->flags != NULL ? 3 : 5), "value");
      if (!is_decimal && info->flags == NULL)
        tile.decimal = add_label (box, "", 7, "decimal");
    }

  g_object_set_data (G_OBJECT (tile.widget), "tile", GUINT_TO_POINTER (self->tiles->len));
  g_signal_connect_swapped (tile.widget, "clicked", G_CALLBACK (on_activated), self);
  g_array_append_val (self->tiles, tile);

  if (GTK_IS_FLOW_BOX (parent))
    {
      gtk_flow_box_append (GTK_FLOW_BOX (parent), tile.widget);
      gtk_widget_set_focusable (gtk_widget_get_parent (tile.widget), FALSE);
    }
  else
    gtk_box_append (GTK_BOX (parent), tile.widget);
}

static void
add_flags (B32Registers *self, GtkWidget *flow, guint index)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 3);

  add_tile (self, row, index, NULL);
  for (const B32Flag *flag = self->machine->registers[index].flags; flag->mask != 0; flag++)
    add_tile (self, row, index, flag);

  gtk_flow_box_append (GTK_FLOW_BOX (flow), row);
  gtk_widget_set_focusable (gtk_widget_get_parent (row), FALSE);
}

static void
clear_flow (GtkWidget *flow)
{
  GtkWidget *child;

  while ((child = gtk_widget_get_first_child (flow)) != NULL)
    gtk_flow_box_remove (GTK_FLOW_BOX (flow), child);
}

static void
build (B32Registers *self, const B32Machine *machine)
{
  clear_flow (self->values);
  clear_flow (self->flags);
  g_array_set_size (self->tiles, 0);
  self->machine = machine;

  for (guint i = 0; i < machine->n_registers; i++)
    {
      if (machine->registers[i].flags == NULL)
        add_tile (self, self->values, i, NULL);
      else
        add_flags (self, self->flags, i);
    }
  gtk_widget_set_visible (self->flags, gtk_widget_get_first_child (self->flags) != NULL);
}

static gint64
get_value (B32Registers *self, const Tile *tile, const B32State *state)
{
  gint64 value = self->machine->get_register (state, tile->index);

  return tile->flag != NULL ? (value & tile->flag->mask) != 0 : value;
}

static char *
format_value (B32Registers *self, const Tile *tile, gint64 value)
{
  if (tile->flag != NULL)
    return g_strdup (value != 0 ? "1" : "0");
  return b32_machine_format_value (self->machine, value,
                                   self->machine->registers[tile->index].bits);
}

static void
b32_registers_update (B32Panel *panel)
{
  B32Registers *self = B32_REGISTERS (panel);
  const B32Snapshot *snapshot = b32_panel_get_snapshot (self);

  if (snapshot->program->machine != self->machine)
    build (self, snapshot->program->machine);

  for (guint i = 0; i < self->tiles->len; i++)
    {
      const Tile *tile = &g_array_index (self->tiles, Tile, i);
      const B32Register *info = &self->machine->registers[tile->index];
      gint64 value = get_value (self, tile, snapshot->state);
      g_autofree char *text = format_value (self, tile, value);
      g_autofree char *decimal = info->is_ip || info->is_pointer
                                     ? g_strdup_printf ("%u", (guint) value)
                                     : b32_format_decimal (self->machine, value, info->bits);

      b32_label_update (tile->value, text);
      if (tile->decimal != NULL)
        b32_label_update (tile->decimal, decimal);
      b32_widget_set_class (tile->widget, "set", tile->flag != NULL && value != 0);
      b32_widget_set_class (tile->widget, "changed",
                            snapshot->previous != NULL &&
                                get_value (self, tile, snapshot->previous) != value);
    }
}

static void
b32_registers_announce (B32Panel *panel)
{
  B32Registers *self = B32_REGISTERS (panel);
  const B32Snapshot *snapshot = b32_panel_get_snapshot (self);

  if (snapshot->program->machine != self->machine)
    b32_registers_update (panel);

  for (guint i = 0; i < self->tiles->len; i++)
    {
      const Tile *tile = &g_array_index (self->tiles, Tile, i);
      g_autofree char *text = format_value (self, tile, get_value (self, tile, snapshot->state));
      g_autofree char *name =
          tile->flag != NULL
              ? g_strdup_printf (_ ("Flag %s"), _ (tile->flag->name))
              : g_strdup_printf (_ ("Register %s"), self->machine->registers[tile->index].name);

      b32_widget_set_accessible_value (tile->widget, name, text);
    }
}

static void
b32_registers_finalize (GObject *object)
{
  g_array_unref (B32_REGISTERS (object)->tiles);

  G_OBJECT_CLASS (b32_registers_parent_class)->finalize (object);
}

static void
b32_registers_class_init (B32RegistersClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = b32_registers_finalize;
  B32_PANEL_CLASS (klass)->update = b32_registers_update;
  B32_PANEL_CLASS (klass)->announce = b32_registers_announce;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/registers.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32Registers, values);
  gtk_widget_class_bind_template_child (widget_class, B32Registers, flags);
}

static void
b32_registers_init (B32Registers *self)
{
  self->tiles = g_array_new (FALSE, FALSE, sizeof (Tile));
  gtk_widget_init_template (GTK_WIDGET (self));
}
