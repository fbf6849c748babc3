/* The searchable reference for the machine of an editor's document.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/reference.h"

#include <glib/gi18n.h>

#include "ui/editor/byte-chart.h"
#include "ui/util/input-method.h"
#include "ui/util/tab-stop.h"

struct _B32Reference
{
  GtkBox parent_instance;

  GtkWidget *search_entry;
  GtkWidget *switcher;
  GtkStack *stack;
  GtkListBox *list;

  B32Editor *editor;
  const B32Machine *machine; /* What the rows were made for; NULL before there are any. */
  gboolean is_classic;
};

G_DEFINE_FINAL_TYPE (B32Reference, b32_reference, GTK_TYPE_BOX)

static const B32Instruction *
get_instruction (GtkListBoxRow *row)
{
  return g_object_get_data (G_OBJECT (row), "instruction");
}

static GtkWidget *
create_label (const char *text, const char *css_class)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "yalign", 0.0,
                                   "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);

  gtk_widget_add_css_class (label, css_class);
  return label;
}

static GtkWidget *
create_row (const B32Instruction *instruction)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *details = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *mnemonic = create_label (instruction->mnemonic, "mnemonic");
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
  g_autofree char *name =
      g_strdup_printf ("%s: %s", instruction->mnemonic, _ (instruction->summary));

  g_object_set (mnemonic, "wrap", FALSE, "width-chars", 7, NULL);
  gtk_box_append (GTK_BOX (box), mnemonic);
  gtk_box_append (GTK_BOX (box), details);
  if (*instruction->operands != '\0')
    gtk_box_append (GTK_BOX (details), create_label (instruction->operands, "operands"));
  gtk_box_append (GTK_BOX (details), create_label (_ (instruction->summary), "meaning"));
  if (instruction->flags != NULL)
    gtk_box_append (GTK_BOX (details), create_label (_ (instruction->flags), "summary"));

  gtk_accessible_update_property (GTK_ACCESSIBLE (row), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  g_object_set_data (G_OBJECT (row), "instruction", (gpointer) instruction);
  return row;
}

static void
update_header (GtkListBoxRow *row, GtkListBoxRow *before, gpointer data)
{
  const char *group = get_instruction (row)->group;

  if (before != NULL && g_str_equal (group, get_instruction (before)->group))
    gtk_list_box_row_set_header (row, NULL);
  else if (gtk_list_box_row_get_header (row) == NULL)
    gtk_list_box_row_set_header (row, create_label (_ (group), "group"));
}

static gboolean
matches_search (GtkListBoxRow *row, gpointer data)
{
  const char *search = gtk_editable_get_text (GTK_EDITABLE (B32_REFERENCE (data)->search_entry));
  const B32Instruction *instruction = get_instruction (row);
  g_autofree char *text = g_strjoin (
      " ", instruction->mnemonic, instruction->operands, _ (instruction->summary),
      _ (instruction->group), instruction->flags != NULL ? _ (instruction->flags) : "", NULL);

  return g_str_match_string (search, text, TRUE);
}

static void
on_search_changed (B32Reference *self)
{
  gtk_stack_set_visible_child_name (self->stack, "instructions");
  gtk_list_box_invalidate_filter (self->list);
}

static void
focus_list (B32Reference *self)
{
  gtk_widget_child_focus (GTK_WIDGET (self->stack), GTK_DIR_TAB_FORWARD);
}

static gboolean
on_search_key_pressed (B32Reference *self, guint key, guint keycode, GdkModifierType state,
                       GtkEventControllerKey *controller)
{
  if (key == GDK_KEY_Down && !b32_input_method_filter_key (controller))
    focus_list (self);
  return key == GDK_KEY_Down;
}

static void
on_stop_search (B32Reference *self)
{
  gtk_editable_set_text (GTK_EDITABLE (self->search_entry), "");
  gtk_widget_grab_focus (GTK_WIDGET (self->editor));
}

static void
on_row_activated (B32Reference *self, GtkListBoxRow *row)
{
  const B32Instruction *instruction = get_instruction (row);
  g_autofree char *text =
      g_strconcat (instruction->mnemonic, *instruction->operands != '\0' ? " " : "", NULL);

  b32_editor_insert (self->editor, text);
}

static void
update (B32Reference *self)
{
  B32Document *document = b32_editor_get_document (self->editor);
  const B32Machine *machine = b32_document_get_machine (document);
  gboolean is_classic = b32_document_get_options (document)->classic;
  const B32Instruction *instruction;
  GtkListBoxRow *row;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)) ||
      (machine == self->machine && is_classic == self->is_classic))
    return;
  self->machine = machine;
  self->is_classic = is_classic;

  while ((row = gtk_list_box_get_row_at_index (self->list, 0)) != NULL)
    gtk_list_box_remove (self->list, GTK_WIDGET (row));
  for (guint i = 0; (instruction = machine->get_instruction (i)) != NULL; i++)
    if (!is_classic || !instruction->is_extended)
      gtk_list_box_append (self->list, create_row (instruction));

  gtk_stack_set_visible_child_name (self->stack, "instructions");
  gtk_widget_set_visible (self->switcher, machine->console == B32_CONSOLE_SCREEN);
}

void
b32_reference_set_editor (B32Reference *self, B32Editor *editor)
{
  self->editor = editor;
  gtk_stack_add_titled (self->stack, b32_byte_chart_new (B32_CHART_CHARACTERS, editor),
                        "characters", _ ("Characters"));
  gtk_stack_add_titled (self->stack, b32_byte_chart_new (B32_CHART_COLOURS, editor), "colours",
                        _ ("Colours"));

  g_signal_connect_object (b32_editor_get_document (editor), "program-changed", G_CALLBACK (update),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
  update (self);
}

static gboolean
b32_reference_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (B32_REFERENCE (widget)->search_entry);
}

static void
b32_reference_class_init (B32ReferenceClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = b32_reference_grab_focus;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/b32/Studio/src/ui/editor/reference.ui");
  gtk_widget_class_bind_template_child (widget_class, B32Reference, search_entry);
  gtk_widget_class_bind_template_child (widget_class, B32Reference, switcher);
  gtk_widget_class_bind_template_child (widget_class, B32Reference, stack);
  gtk_widget_class_bind_template_child (widget_class, B32Reference, list);
  gtk_widget_class_bind_template_callback (widget_class, focus_list);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_search_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_stop_search);
}

static void
b32_reference_init (B32Reference *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_list_box_set_header_func (self->list, update_header, NULL, NULL);
  gtk_list_box_set_filter_func (self->list, matches_search, self, NULL);
  b32_widget_make_one_tab_stop (GTK_WIDGET (self->list));
}
