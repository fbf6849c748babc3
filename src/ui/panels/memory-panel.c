/* The memory view with its controls.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/memory-panel.h"

#include <glib/gi18n.h>

#include "ui/debugger/values.h"
#include "ui/dialogs/prompts.h"
#include "ui/panels/memory-view.h"
#include "ui/util/accessible.h"
#include "ui/util/format.h"
#include "ui/util/menu.h"
#include "ui/util/widgets.h"

#define FOLLOW_NOTHING (-1)

struct _B32MemoryPanel
{
  B32Panel parent_instance;

  const B32Machine *machine;
  B32MemoryView *view;
  GSimpleAction *follow_action;
  int followed; /* A register's index. */

  GtkEditable *entry;
  GtkMenuButton *follow_button;
  GtkBox *view_box;
  GtkScrollbar *scrollbar;
  GtkLabel *caption;
};

G_DEFINE_FINAL_TYPE (B32MemoryPanel, b32_memory_panel, B32_TYPE_PANEL)

static void
update_caption (B32MemoryPanel *self)
{
  const B32Snapshot *snapshot = b32_panel_get_snapshot (self);
  const B32Machine *machine = snapshot->program->machine;
  guint32 cursor = MIN (b32_memory_view_get_cursor (self->view), machine->data_size - 1);
  g_autofree char *address = b32_format_address (snapshot->program, cursor);
  g_autofree char *value =
      b32_format_value (machine, machine->get_cell (snapshot->state, cursor), machine->cell_bits);
  /* Translators: an address in memory, and the value there. */
  g_autofree char *text = g_strdup_printf (_ ("%s holds %s"), address, value);

  b32_label_update (self->caption, text);
  if (snapshot->status != B32_STATUS_RUNNING)
    b32_widget_set_accessible_value (self->view, _ ("Memory"), text);
}

static void
set_followed (B32MemoryPanel *self, int index)
{
  g_autofree char *label =
      index == FOLLOW_NOTHING
          ? g_strdup (_ ("Follow"))
          : g_strdup_printf (_ ("Follow %s"), self->machine->registers[index].name);

  self->followed = index;
  g_simple_action_set_state (self->follow_action, g_variant_new_int32 (index));
  gtk_menu_button_set_label (self->follow_button, label);
  b32_menu_button_set_accessible_label (self->follow_button, label);
}

static void
set_machine (B32MemoryPanel *self, const B32Machine *machine)
{
  g_autoptr (GMenu) menu = g_menu_new ();

  self->machine = machine;
  b32_menu_append (menu, _ ("Nothing"), "memory.follow", g_variant_new_int32 (FOLLOW_NOTHING));
  for (guint i = 0; i < machine->n_registers; i++)
    if (machine->registers[i].is_pointer || (machine->registers[i].is_ip && machine->code_in_data))
      b32_menu_append (menu, machine->registers[i].name, "memory.follow",
                       g_variant_new_int32 ((int) i));

  b32_menu_button_set_model (self->follow_button, G_MENU_MODEL (menu));
  gtk_widget_set_visible (GTK_WIDGET (self->follow_button),
                          g_menu_model_get_n_items (G_MENU_MODEL (menu)) > 1);
  set_followed (self, FOLLOW_NOTHING);
}

static void
b32_memory_panel_update (B32Panel *panel)
{
  B32MemoryPanel *self = B32_MEMORY_PANEL (panel);
  B32Snapshot *snapshot = b32_panel_get_snapshot (self);

  if (snapshot->program->machine != self->machine)
    set_machine (self, snapshot->program->machine);

  b32_memory_view_show (self->view, snapshot);
  if (self->followed != FOLLOW_NOTHING)
    b32_memory_view_set_cursor (
        self->view, self->machine->get_register (snapshot->state, (guint) self->followed));
  update_caption (self);
}

void
b32_memory_panel_go_to (B32MemoryPanel *self, guint32 address)
{
  g_return_if_fail (B32_IS_MEMORY_PANEL (self));

  if (b32_panel_get_snapshot (self) == NULL)
    return;

  b32_memory_panel_update (B32_PANEL (self));
  set_followed (self, FOLLOW_NOTHING);
  b32_memory_view_set_cursor (self->view, address);
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
}

static void
on_go_to (B32MemoryPanel *self)
{
  const char *text = gtk_editable_get_text (self->entry);
  g_autoptr (GError) error = NULL;
  guint32 address;

  if (b32_value_parse_address (b32_panel_get_snapshot (self), text, &address, &error))
    b32_memory_panel_go_to (self, address);
  else
    b32_widget_show_toast (self, "%s", error->message);
}

static void
change_follow (GSimpleAction *action, GVariant *state, gpointer self)
{
  set_followed (self, g_variant_get_int32 (state));
  b32_memory_panel_update (B32_PANEL (self));
}

static void
activate_on_cell (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32MemoryPanel *self = user_data;
  g_autofree char *name = g_strconcat ("win.", g_action_get_name (G_ACTION (action)), NULL);

  gtk_widget_activate_action (GTK_WIDGET (self), name, "(uu)",
                              b32_memory_view_get_cursor (self->view), 1);
}

static void
activate_edit (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32MemoryPanel *self = user_data;

  b32_prompt_cell (GTK_WIDGET (self), b32_panel_get_debugger (self),
                   b32_memory_view_get_cursor (self->view));
}

static gboolean
b32_memory_panel_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (B32_MEMORY_PANEL (widget)->entry));
}

static void
b32_memory_panel_class_init (B32MemoryPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = b32_memory_panel_grab_focus;
  B32_PANEL_CLASS (klass)->update = b32_memory_panel_update;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/memory-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32MemoryPanel, entry);
  gtk_widget_class_bind_template_child (widget_class, B32MemoryPanel, follow_button);
  gtk_widget_class_bind_template_child (widget_class, B32MemoryPanel, view_box);
  gtk_widget_class_bind_template_child (widget_class, B32MemoryPanel, scrollbar);
  gtk_widget_class_bind_template_child (widget_class, B32MemoryPanel, caption);
  gtk_widget_class_bind_template_callback (widget_class, on_go_to);
}

static void
b32_memory_panel_init (B32MemoryPanel *self)
{
  static const GActionEntry entries[] = {
    { "follow", NULL, "i", "-1", change_follow },
    { "who-wrote", activate_on_cell },
    { "watch", activate_on_cell },
    { "edit", activate_edit },
  };
  GActionMap *actions = b32_widget_add_actions (self, "memory", entries, G_N_ELEMENTS (entries));

  self->follow_action = G_SIMPLE_ACTION (g_action_map_lookup_action (actions, "follow"));
  gtk_widget_init_template (GTK_WIDGET (self));

  self->view = b32_memory_view_new (gtk_scrollbar_get_adjustment (self->scrollbar));
  gtk_box_prepend (self->view_box, GTK_WIDGET (self->view));
  b32_widget_set_accessible_label (self->view, _ ("Memory"));
  g_signal_connect_swapped (self->view, "cursor-moved", G_CALLBACK (update_caption), self);
}
