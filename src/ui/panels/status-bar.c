/* The status, step count and problem count, and the machine's settings.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/status-bar.h"

#include <glib/gi18n.h>

#include "ui/debugger/wording.h"
#include "ui/menus.h"
#include "ui/util/accessible.h"
#include "ui/util/menu.h"
#include "ui/util/widgets.h"

struct _B32StatusBar
{
  GtkBox parent_instance;

  B32Debugger *debugger;
  B32Editor *editor;

  GtkWidget *status_box;
  GtkImage *status_icon;
  GtkLabel *status;
  GtkWidget *steps_button;
  GtkLabel *steps;
  GtkWidget *problems_button;
  GtkLabel *problems;
  GtkMenuButton *machine_button;
  GtkButton *origin_button;
  GtkButton *cycles_button;
  GtkLabel *encoding;
};

G_DEFINE_FINAL_TYPE (B32StatusBar, b32_status_bar, GTK_TYPE_BOX)

static void
update_cycles (B32StatusBar *self, const B32Snapshot *snapshot)
{
  guint64 limit = b32_debugger_get_cycle_limit (self->debugger);
  guint64 cycles = snapshot->state->cycles;
  g_autofree char *used = b32_word_count (cycles);
  g_autofree char *allowed = b32_word_count (limit);
  g_autofree char *text =
      limit == G_MAXUINT64
          ? g_strdup_printf (ngettext ("%s cycle", "%s cycles", cycles), used)
          : g_strdup_printf (ngettext ("%s of %s cycle", "%s of %s cycles", limit), used, allowed);

  gtk_button_set_label (self->cycles_button, text);
}

static void
on_changed (B32StatusBar *self)
{
  static const char *const icons[] = {
    [B32_STATUS_READY] = "media-playback-stop-symbolic",
    [B32_STATUS_RUNNING] = "media-playback-start-symbolic",
    [B32_STATUS_PAUSED] = "media-playback-pause-symbolic",
    [B32_STATUS_WAITING] = "input-keyboard-symbolic",
    [B32_STATUS_HALTED] = "object-select-symbolic",
    [B32_STATUS_FAULT] = "dialog-error-symbolic",
  };
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (self->debugger);
  g_autofree char *status = b32_word_status (self->debugger);
  g_autofree char *steps = b32_word_steps (snapshot->state->steps);

  if (g_strcmp0 (gtk_image_get_icon_name (self->status_icon), icons[snapshot->status]) != 0)
    gtk_image_set_from_icon_name (self->status_icon, icons[snapshot->status]);
  b32_widget_set_class (self->status_box, "error", snapshot->status == B32_STATUS_FAULT);
  b32_label_update (self->status, status);
  b32_label_update (self->steps, steps);

  gtk_widget_set_visible (GTK_WIDGET (self->cycles_button), snapshot->program->machine->has_cycles);
  if (snapshot->program->machine->has_cycles)
    update_cycles (self, snapshot);
}

static void
on_announce (B32StatusBar *self)
{
  g_autofree char *status = b32_word_status (self->debugger);
  g_autofree char *steps = g_strdup_printf (
      "%" G_GUINT64_FORMAT, b32_debugger_get_snapshot (self->debugger)->state->steps);

  b32_widget_set_accessible_value (self->status_box, _ ("Status"), status);
  b32_widget_set_accessible_value (self->steps_button, C_ ("noun", "Step"), steps);
}

static void
on_problems_changed (B32StatusBar *self)
{
  guint count = b32_editor_count_problems (self->editor);
  g_autofree char *number = g_strdup_printf ("%u", count);
  g_autofree char *text = g_strdup_printf (ngettext ("%u problem", "%u problems", count), count);
  const B32Program *program = b32_document_get_program (b32_debugger_get_document (self->debugger));

  b32_label_update (self->problems, count > 0 ? text : _ ("No problems"));
  b32_widget_set_class (self->problems, "error", count > 0 && program->n_errors > 0);
  b32_widget_set_accessible_value (self->problems_button, _ ("Problems"), number);
}

static void
on_document_changed (B32StatusBar *self)
{
  B32Document *document = b32_debugger_get_document (self->debugger);
  const B32Machine *machine = b32_document_get_machine (document);
  gboolean is_classic = machine->has_classic && b32_document_get_options (document)->classic;
  /* Translators: %s is a machine, limited to its original instructions. */
  g_autofree char *classic = g_strdup_printf (_ ("%s classic"), machine->name);
  g_autofree char *address =
      b32_machine_format_address (machine, b32_document_get_program (document)->origin);
  g_autofree char *origin = g_strdup_printf (_ ("Origin %s"), address);
  g_autofree char *name = NULL;

  gtk_menu_button_set_label (self->machine_button, is_classic ? classic : machine->name);
  name = g_strconcat (_ ("Machine"), ": ", gtk_menu_button_get_label (self->machine_button), NULL);
  b32_menu_button_set_accessible_label (self->machine_button, name);
  gtk_button_set_label (self->origin_button, origin);
  gtk_widget_set_visible (GTK_WIDGET (self->origin_button), machine->has_origin);
  b32_label_update (self->encoding,
                    b32_encoding_get_name (b32_document_get_format (document)->encoding));
}

static void
b32_status_bar_finalize (GObject *object)
{
  g_object_unref (B32_STATUS_BAR (object)->debugger);

  G_OBJECT_CLASS (b32_status_bar_parent_class)->finalize (object);
}

static void
b32_status_bar_class_init (B32StatusBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = b32_status_bar_finalize;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/status-bar.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, status_box);
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, status_icon);
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, status);
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, steps_button);
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, steps);
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, problems_button);
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, problems);
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, machine_button);
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, origin_button);
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, cycles_button);
  gtk_widget_class_bind_template_child (widget_class, B32StatusBar, encoding);
}

static void
b32_status_bar_init (B32StatusBar *self)
{
  g_autoptr (GMenuModel) menu = b32_menu_for_machines ();

  gtk_widget_init_template (GTK_WIDGET (self));
  b32_menu_button_set_model (self->machine_button, menu);
}

GtkWidget *
b32_status_bar_new (B32Debugger *debugger, B32Editor *editor)
{
  B32StatusBar *self = g_object_new (B32_TYPE_STATUS_BAR, NULL);
  B32Document *document = b32_debugger_get_document (debugger);

  self->debugger = g_object_ref (debugger);
  self->editor = editor;

  b32_debugger_follow (debugger, "changed", G_CALLBACK (on_changed), self);
  b32_debugger_follow (debugger, "announce", G_CALLBACK (on_announce), self);
  g_signal_connect_object (editor, "problems-changed", G_CALLBACK (on_problems_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "program-changed", G_CALLBACK (on_document_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "modified-changed", G_CALLBACK (on_document_changed), self,
                           G_CONNECT_SWAPPED);
  on_problems_changed (self);
  on_document_changed (self);

  return GTK_WIDGET (self);
}
