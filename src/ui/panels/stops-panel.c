/* The list of breakpoints and watchpoints, and the place to add a watchpoint.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/stops-panel.h"

#include <glib/gi18n.h>

#include "ui/debugger/prompts.h"
#include "ui/debugger/values.h"
#include "ui/debugger/wording.h"
#include "ui/util/accessible.h"
#include "ui/util/widgets.h"

struct _B32StopsPanel
{
  GtkBox parent_instance;

  B32Debugger *debugger;
  guint rebuild_source;

  GtkListBox *list;
  GtkEditable *first_entry;
  GtkEditable *last_entry;
};

G_DEFINE_FINAL_TYPE (B32StopsPanel, b32_stops_panel, GTK_TYPE_BOX)

static void
set_action (gpointer widget, const char *action, guint32 target)
{
  gtk_actionable_set_action_target (widget, "u", target);
  gtk_actionable_set_action_name (widget, action);
}

static void
add_button (GtkWidget *box, const char *icon, const char *name, const char *action, guint32 target)
{
  GtkWidget *button = b32_icon_button_new (icon, name);

  set_action (button, action, target);
  gtk_box_append (GTK_BOX (box), button);
}

/* Returns the box that takes the row's buttons. */
static GtkWidget *
add_row (B32StopsPanel *self, const char *text, const char *action, guint32 target)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);

  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "hexpand", TRUE,
                                "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL));
  set_action (row, action, target);
  b32_widget_set_accessible_label (row, text);
  gtk_list_box_append (self->list, row);

  return box;
}

static char *
describe_breakpoint (const B32LineBreakpoint *item, const B32Program *program)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (B32Condition) condition = NULL;

  if (item->condition == NULL)
    return g_strdup_printf (_ ("Stop at line %u"), item->line + 1);

  condition = b32_condition_parse (item->condition, program, &error);
  if (condition != NULL)
    return g_strdup_printf (_ ("Stop at line %u when %s"), item->line + 1, item->condition);
  return g_strdup_printf (_ ("Stop at line %u every time, since “%s” has an error: %s"),
                          item->line + 1, item->condition, error->message);
}

static char *
describe_watch (const B32Watch *watch, const B32Program *program)
{
  g_autofree char *first = b32_word_address (program, watch->first);
  g_autofree char *last =
      b32_machine_format_address (program->machine, watch->first + watch->n_cells - 1);

  if (watch->n_cells == 1)
    return g_strdup_printf (_ ("Stop after a write to %s"), first);
  return g_strdup_printf (_ ("Stop after a write from %s to %s"), first, last);
}

static void
rebuild (B32StopsPanel *self)
{
  B32Document *document = b32_debugger_get_document (self->debugger);
  const B32Program *program = b32_document_get_program (document);
  const GArray *watches = b32_stops_get_watches (b32_debugger_get_stops (self->debugger));
  g_autoptr (GArray) breakpoints = b32_document_list_breakpoints (document);
  GtkListBoxRow *row;

  self->rebuild_source = 0;
  if (gtk_widget_get_focus_child (GTK_WIDGET (self->list)) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (self->first_entry));
  while ((row = gtk_list_box_get_row_at_index (self->list, 0)) != NULL)
    gtk_list_box_remove (self->list, GTK_WIDGET (row));

  for (guint i = 0; i < breakpoints->len; i++)
    {
      const B32LineBreakpoint *item = &g_array_index (breakpoints, B32LineBreakpoint, i);
      g_autofree char *text = describe_breakpoint (item, program);
      GtkWidget *box = add_row (self, text, "win.show-line", item->line);

      add_button (box, "document-edit-symbolic", _ ("Set a Condition (Shift+F9)"),
                  "stops.condition", item->line);
      add_button (box, "user-trash-symbolic", _ ("Remove"), "stops.remove", item->line);
    }

  for (guint i = 0; i < watches->len; i++)
    {
      const B32Watch *watch = &g_array_index (watches, B32Watch, i);
      g_autofree char *text = describe_watch (watch, program);

      add_button (add_row (self, text, "win.show-memory", watch->first), "user-trash-symbolic",
                  _ ("Remove"), "stops.unwatch", i);
    }
}

/* Not at once: the change may come from a button in a row, which must outlive its own click. */
static void
queue_rebuild (B32StopsPanel *self)
{
  if (self->rebuild_source == 0)
    self->rebuild_source = g_idle_add_once ((GSourceOnceFunc) rebuild, self);
}

static void
on_watch (B32StopsPanel *self)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (self->debugger);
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

  b32_stops_watch (b32_debugger_get_stops (self->debugger), program, MIN (first, last),
                   MAX (first, last) - MIN (first, last) + 1);
  gtk_editable_set_text (self->first_entry, "");
  gtk_editable_set_text (self->last_entry, "");
}

static void
activate_condition (GSimpleAction *action, GVariant *line, gpointer self)
{
  b32_prompt_condition (self, B32_STOPS_PANEL (self)->debugger, g_variant_get_uint32 (line));
}

static void
activate_remove (GSimpleAction *action, GVariant *line, gpointer self)
{
  b32_document_toggle_breakpoint (b32_debugger_get_document (B32_STOPS_PANEL (self)->debugger),
                                  g_variant_get_uint32 (line));
}

static void
activate_unwatch (GSimpleAction *action, GVariant *index, gpointer self)
{
  B32Stops *stops = b32_debugger_get_stops (B32_STOPS_PANEL (self)->debugger);

  if (g_variant_get_uint32 (index) < b32_stops_get_watches (stops)->len)
    b32_stops_unwatch (stops, g_variant_get_uint32 (index));
}

static void
b32_stops_panel_dispose (GObject *object)
{
  g_clear_handle_id (&B32_STOPS_PANEL (object)->rebuild_source, g_source_remove);
  g_clear_object (&B32_STOPS_PANEL (object)->debugger);

  G_OBJECT_CLASS (b32_stops_panel_parent_class)->dispose (object);
}

static void
b32_stops_panel_class_init (B32StopsPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = b32_stops_panel_dispose;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/stops-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32StopsPanel, list);
  gtk_widget_class_bind_template_child (widget_class, B32StopsPanel, first_entry);
  gtk_widget_class_bind_template_child (widget_class, B32StopsPanel, last_entry);
  gtk_widget_class_bind_template_callback (widget_class, on_watch);
}

static void
b32_stops_panel_init (B32StopsPanel *self)
{
  static const GActionEntry entries[] = {
    { "condition", activate_condition, "u" },
    { "remove", activate_remove, "u" },
    { "unwatch", activate_unwatch, "u" },
  };

  b32_widget_add_actions (self, "stops", entries, G_N_ELEMENTS (entries));
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_list_box_set_placeholder (
      self->list, b32_placeholder_new (_ ("Click beside a line, or press F9, to make the program "
                                          "pause there. Or watch an address for writes.")));
}

GtkWidget *
b32_stops_panel_new (B32Debugger *debugger)
{
  B32StopsPanel *self = g_object_new (B32_TYPE_STOPS_PANEL, NULL);

  self->debugger = g_object_ref (debugger);
  g_signal_connect_object (b32_debugger_get_stops (debugger), "changed", G_CALLBACK (queue_rebuild),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (b32_debugger_get_document (debugger), "program-changed",
                           G_CALLBACK (queue_rebuild), self, G_CONNECT_SWAPPED);
  rebuild (self);

  return GTK_WIDGET (self);
}
