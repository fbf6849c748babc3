/* The searchable reference for the project's machine.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/reference-panel.h"

#include <glib/gi18n.h>

#include "ui/editor/reference-item.h"
#include "ui/panels/byte-chart.h"
#include "ui/util/input-method.h"
#include "ui/util/list-row.h"
#include "ui/util/list-store.h"
#include "ui/util/object.h"
#include "ui/util/tab-stop.h"
#include "ui/util/widgets.h"

struct _B32ReferencePanel
{
  B32Panel parent_instance;

  GtkWidget *search_entry;
  GtkWidget *switcher;
  GtkStack *stack;
  GtkListView *list;
  GListStore *instructions;
  GtkCustomFilter *filter;
  GListModel *matches;

  const B32Machine *machine; /* What the items were made for; NULL before there are any. */
  gboolean is_classic;
};

G_DEFINE_FINAL_TYPE (B32ReferencePanel, b32_reference_panel, B32_TYPE_PANEL)

static gboolean
matches_search (gpointer item, gpointer search)
{
  return b32_reference_item_matches (item, search);
}

/* GtkListView has section headers only since GTK 4.12. */
static void
update_headings (B32ReferencePanel *self)
{
  g_autoptr (B32ReferenceItem) previous = NULL;

  for (guint i = 0; i < g_list_model_get_n_items (self->matches); i++)
    {
      g_autoptr (B32ReferenceItem) item = g_list_model_get_item (self->matches, i);

      b32_reference_item_update_heading (item, previous);
      g_set_object (&previous, item);
    }
}

static void
on_search_changed (B32ReferencePanel *self)
{
  gtk_stack_set_visible_child_name (self->stack, "instructions");
  gtk_custom_filter_set_filter_func (
      self->filter, matches_search,
      g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->search_entry))), g_free);
  update_headings (self);
  gtk_widget_activate_action (GTK_WIDGET (self->list), "list.scroll-to-item", "u", 0);
}

static void
focus_list (B32ReferencePanel *self)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self->list)) || !b32_list_view_focus_first (self->list))
    gtk_widget_child_focus (GTK_WIDGET (self->stack), GTK_DIR_TAB_FORWARD);
}

static gboolean
on_search_key_pressed (B32ReferencePanel *self, guint key, guint keycode, GdkModifierType state,
                       GtkEventControllerKey *controller)
{
  if (key == GDK_KEY_Down && !b32_input_method_filter_key (controller))
    focus_list (self);
  return key == GDK_KEY_Down;
}

static void
on_stop_search (B32ReferencePanel *self)
{
  gtk_editable_set_text (GTK_EDITABLE (self->search_entry), "");
  gtk_widget_grab_focus (GTK_WIDGET (b32_panel_get_editor (self)));
}

static void
on_activate (B32ReferencePanel *self, guint position)
{
  g_autoptr (B32ReferenceItem) item = g_list_model_get_item (self->matches, position);
  g_autofree char *text = g_strconcat (b32_reference_item_get_word (item),
                                       b32_reference_item_has_operands (item) ? " " : "", NULL);

  b32_editor_insert (b32_panel_get_editor (self), text);
}

static void
on_program_changed (B32ReferencePanel *self)
{
  const B32Machine *machine = b32_project_get_machine (b32_panel_get_project (self));
  gboolean is_classic = b32_project_get_options (b32_panel_get_project (self))->classic;
  g_autoptr (GPtrArray) items = g_ptr_array_new_with_free_func (g_object_unref);
  const B32Instruction *instruction;

  if (machine == self->machine && is_classic == self->is_classic)
    return;

  self->machine = machine;
  self->is_classic = is_classic;
  for (guint i = 0; (instruction = machine->get_instruction (i)) != NULL; i++)
    if (!is_classic || !instruction->is_extended)
      g_ptr_array_add (items, b32_reference_item_new_for_instruction (instruction));
  b32_list_store_assign (self->instructions, items);

  on_search_changed (self);
  gtk_widget_set_visible (self->switcher, machine->console == B32_CONSOLE_SCREEN);
}

static void
b32_reference_panel_attach (B32Panel *panel)
{
  B32ReferencePanel *self = B32_REFERENCE_PANEL (panel);
  B32Editor *editor = b32_panel_get_editor (self);

  gtk_stack_add_titled (self->stack, b32_byte_chart_new (B32_CHART_CHARACTERS, editor),
                        "characters", _ ("Characters"));
  gtk_stack_add_titled (self->stack, b32_byte_chart_new (B32_CHART_COLOURS, editor), "colours",
                        _ ("Colours"));
  B32_CONNECT (b32_panel_get_project (self), "notify::program", on_program_changed, self);
  on_program_changed (self);
}

static gboolean
b32_reference_panel_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (B32_REFERENCE_PANEL (widget)->search_entry);
}

static void
b32_reference_panel_class_init (B32ReferencePanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = b32_reference_panel_grab_focus;
  B32_PANEL_CLASS (klass)->attach = b32_reference_panel_attach;

  g_type_ensure (B32_TYPE_LIST_ROW);
  g_type_ensure (B32_TYPE_REFERENCE_ITEM);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/reference-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32ReferencePanel, search_entry);
  gtk_widget_class_bind_template_child (widget_class, B32ReferencePanel, switcher);
  gtk_widget_class_bind_template_child (widget_class, B32ReferencePanel, stack);
  gtk_widget_class_bind_template_child (widget_class, B32ReferencePanel, list);
  gtk_widget_class_bind_template_child (widget_class, B32ReferencePanel, instructions);
  gtk_widget_class_bind_template_child (widget_class, B32ReferencePanel, filter);
  gtk_widget_class_bind_template_child (widget_class, B32ReferencePanel, matches);
  gtk_widget_class_bind_template_callback (widget_class, focus_list);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_search_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_stop_search);
  gtk_widget_class_bind_template_callback (widget_class, b32_is_positive);
  gtk_widget_class_bind_template_callback (widget_class, b32_is_zero);
  gtk_widget_class_bind_template_callback (widget_class, b32_is_not_empty);
}

static void
b32_reference_panel_init (B32ReferencePanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  b32_widget_make_one_tab_stop (GTK_WIDGET (self->list));
}
