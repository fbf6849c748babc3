/* A grid of the screen's characters or colours, whose cells type their byte into an editor.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/byte-chart.h"

#include <glib/gi18n.h>

#include "core/cp437.h"
#include "core/screen.h"
#include "ui/editor/describe.h"
#include "ui/util/tab-stop.h"

#define N_ROWS 8

struct _B32ByteChart
{
  GtkBox parent_instance;

  B32ChartKind kind;
  B32Editor *editor;
  GtkLabel *caption; /* NULL until the cells are made. */
};

G_DEFINE_FINAL_TYPE (B32ByteChart, b32_byte_chart, GTK_TYPE_BOX)

static char *
format_byte (B32ByteChart *self, int byte)
{
  return b32_machine_format_value (b32_project_get_machine (b32_editor_get_project (self->editor)),
                                   byte, 8);
}

static char *
get_character (guint8 byte)
{
  gunichar character = b32_cp437_to_unicode (byte);

  return g_ucs4_to_utf8 (&character, 1, NULL, NULL, NULL);
}

static char *
describe_byte (B32ByteChart *self, guint8 byte)
{
  g_autofree char *value = format_byte (self, byte);
  g_autofree char *meaning =
      self->kind == B32_CHART_COLOURS ? b32_describe_attribute (byte) : get_character (byte);

  return g_strdup_printf ("%s (%u): %s", value, byte, meaning);
}

static void
on_activated (B32ByteChart *self, GtkFlowBoxChild *cell)
{
  g_autofree char *text = format_byte (self, gtk_flow_box_child_get_index (cell));

  b32_editor_insert (self->editor, text);
}

static void
show_caption (B32ByteChart *self, GtkFlowBoxChild *cell)
{
  g_autofree char *text = describe_byte (self, (guint8) gtk_flow_box_child_get_index (cell));

  gtk_label_set_text (self->caption, text);
}

static void
on_selection_changed (B32ByteChart *self, GtkFlowBox *grid)
{
  g_autoptr (GList) cells = gtk_flow_box_get_selected_children (grid);

  if (cells != NULL && gtk_widget_get_mapped (GTK_WIDGET (self)))
    show_caption (self, cells->data);
}

static void
on_motion (B32ByteChart *self, double x, double y, GtkEventController *controller)
{
  GtkFlowBoxChild *cell = gtk_flow_box_get_child_at_pos (
      GTK_FLOW_BOX (gtk_event_controller_get_widget (controller)), (int) x, (int) y);

  if (cell != NULL)
    show_caption (self, cell);
}

static GtkWidget *
create_cell (B32ByteChart *self, guint8 byte)
{
  g_autofree char *name = describe_byte (self, byte);
  g_autofree char *text = NULL;
  GtkWidget *label = gtk_label_new (NULL);
  GtkWidget *cell = g_object_new (GTK_TYPE_FLOW_BOX_CHILD, "child", label, NULL);

  if (self->kind == B32_CHART_COLOURS)
    text = g_strdup_printf (
        "<span color='#%06X' bgcolor='#%06X' alpha='100%%' bgalpha='100%%'> Aa </span>",
        b32_screen_color_rgb (B32_ATTRIBUTE_FOREGROUND (byte)),
        b32_screen_color_rgb (B32_ATTRIBUTE_BACKGROUND (byte)));
  else
    text = get_character (byte);

  gtk_label_set_use_markup (GTK_LABEL (label), self->kind == B32_CHART_COLOURS);
  gtk_label_set_label (GTK_LABEL (label), text);
  gtk_accessible_update_property (GTK_ACCESSIBLE (cell), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  return cell;
}

static void
build (B32ByteChart *self)
{
  gboolean is_colours = self->kind == B32_CHART_COLOURS;
  guint n_columns = is_colours ? B32_SCREEN_N_COLORS : 256 / N_ROWS;
  GtkWidget *grid =
      g_object_new (GTK_TYPE_FLOW_BOX, "homogeneous", TRUE, "min-children-per-line", n_columns,
                    "max-children-per-line", n_columns, "valign", GTK_ALIGN_START, NULL);
  GtkWidget *viewport =
      g_object_new (GTK_TYPE_VIEWPORT, "child", grid, "scroll-to-focus", TRUE, NULL);
  GtkEventController *motion = gtk_event_controller_motion_new ();

  for (guint byte = 0; byte < n_columns * N_ROWS; byte++)
    gtk_flow_box_append (GTK_FLOW_BOX (grid), create_cell (self, (guint8) byte));
  gtk_accessible_update_property (GTK_ACCESSIBLE (grid), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  is_colours ? _ ("Colour picker") : _ ("Character chart"), -1);
  b32_widget_make_one_tab_stop (grid);
  gtk_widget_add_controller (grid, motion);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (grid, "child-activated", G_CALLBACK (on_activated), self);
  g_signal_connect_swapped (grid, "selected-children-changed", G_CALLBACK (on_selection_changed),
                            self);

  self->caption = g_object_new (GTK_TYPE_LABEL, "label", _ ("Choose one to insert its byte"),
                                "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  gtk_box_append (GTK_BOX (self), g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", viewport,
                                                "vexpand", TRUE, NULL));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->caption));
}

static void
b32_byte_chart_map (GtkWidget *widget)
{
  if (B32_BYTE_CHART (widget)->caption == NULL)
    build (B32_BYTE_CHART (widget));

  GTK_WIDGET_CLASS (b32_byte_chart_parent_class)->map (widget);
}

GtkWidget *
b32_byte_chart_new (B32ChartKind kind, B32Editor *editor)
{
  B32ByteChart *self =
      g_object_new (B32_TYPE_BYTE_CHART, "orientation", GTK_ORIENTATION_VERTICAL, NULL);

  g_return_val_if_fail (B32_IS_EDITOR (editor), NULL);

  self->kind = kind;
  self->editor = editor;
  return GTK_WIDGET (self);
}

static void
b32_byte_chart_class_init (B32ByteChartClass *klass)
{
  GTK_WIDGET_CLASS (klass)->map = b32_byte_chart_map;
}

static void
b32_byte_chart_init (B32ByteChart *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "byte-chart");
}
