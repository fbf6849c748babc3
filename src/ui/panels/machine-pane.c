/* The machine's side of the window: its screen or terminal, the timeline and the registers.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/machine-pane.h"

#include <math.h>

#include "ui/panels/registers.h"
#include "ui/panels/screen-panel.h"
#include "ui/panels/terminal.h"
#include "ui/panels/transport.h"
#include "ui/util/object.h"
#include "ui/util/settings.h"
#include "ui/util/toast-area.h"
#include "ui/util/widgets.h"

#define MIN_WIDTH 420
#define MIN_HEIGHT 330
#define SCALE_STEP 0.96

struct _B32MachinePane
{
  B32Panel parent_instance;

  const B32Machine *machine;
  GtkWidget *console;
  GtkWidget *toasts; /* Holds the console. */
  GtkWidget *transport;
  GtkWidget *registers;
  GtkWidget *scroller;
  gboolean wanted_keys;
  int zoom;
};

G_DEFINE_FINAL_TYPE (B32MachinePane, b32_machine_pane, B32_TYPE_PANEL)

enum
{
  PROP_ZOOM = 1
};

static void
set_machine (B32MachinePane *self, const B32Machine *machine)
{
  if (gtk_widget_get_focus_child (GTK_WIDGET (self)) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (b32_editor_get_view (b32_panel_get_editor (self))));

  self->machine = machine;
  self->console =
      machine->console == B32_CONSOLE_SCREEN
          ? b32_screen_panel_new (b32_panel_get_debugger (self), 0)
          : g_object_new (B32_TYPE_TERMINAL, "debugger", b32_panel_get_debugger (self), NULL);
  b32_toast_area_set_content (B32_TOAST_AREA (self->toasts), self->console);
}

static gboolean
is_user_typing (B32MachinePane *self)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));

  return b32_editor_is_typing (b32_panel_get_editor (self)) || GTK_IS_EDITABLE (focus);
}

static void
b32_machine_pane_frame (B32Panel *panel)
{
  B32MachinePane *self = B32_MACHINE_PANE (panel);
  const B32Snapshot *snapshot = b32_panel_get_snapshot (self);
  gboolean wants_keys = snapshot->status == B32_STATUS_WAITING ||
                        (snapshot->status == B32_STATUS_RUNNING && snapshot->state->read_keyboard);

  if (snapshot->program->machine != self->machine)
    set_machine (self, snapshot->program->machine);

  /* Once each time the program comes to want keys: a user who then goes elsewhere may stay. */
  if (wants_keys && !self->wanted_keys && !is_user_typing (self))
    gtk_widget_grab_focus (self->console);
  self->wanted_keys = wants_keys;
}

static void
b32_machine_pane_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                          int *natural, int *minimum_baseline, int *natural_baseline)
{
  *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? MIN_WIDTH : MIN_HEIGHT;
}

/* The largest scale, up to 1, at which all registers fit in @width by @height. It only takes back
 * the user's zoom: registers that do not fit at their normal size scroll instead. */
static double
fit_registers (B32MachinePane *self, int width, int height)
{
  double lowest = MIN (1, 100.0 / self->zoom);
  double scale;
  int min_width;

  gtk_widget_measure (self->registers, GTK_ORIENTATION_HORIZONTAL, -1, &min_width, NULL, NULL,
                      NULL);
  scale = MIN (1, (double) width / (min_width + 1));
  while (scale > lowest &&
         b32_widget_measure_height (self->registers, (int) (width / scale), FALSE) * scale > height)
    scale *= SCALE_STEP;

  return MAX (scale, lowest);
}

/* A box will not do, since a scrolled window does not pass on how high its child is for a width. */
static void
b32_machine_pane_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  B32MachinePane *self = B32_MACHINE_PANE (widget);
  int transport = b32_widget_measure_height (self->transport, width, FALSE);
  int min_console = b32_widget_measure_height (self->toasts, width, TRUE);
  int room = MIN (height / 2, height - transport - min_console);
  double scale = fit_registers (self, width, room);
  int inner_width = (int) (width / scale);
  int inner_height = MAX (
      MIN (b32_widget_measure_height (self->registers, inner_width, FALSE), (int) (room / scale)),
      b32_widget_measure_height (self->scroller, inner_width, TRUE));
  int console = MAX (height - transport - (int) ceil (inner_height * scale), min_console);
  GskTransform *place =
      gsk_transform_translate (NULL, &GRAPHENE_POINT_INIT (0, (float) (console + transport)));

  gtk_widget_size_allocate (self->toasts, &(GtkAllocation){ 0, 0, width, console }, -1);
  gtk_widget_size_allocate (self->transport, &(GtkAllocation){ 0, console, width, transport }, -1);
  gtk_widget_allocate (self->scroller, inner_width, inner_height, -1,
                       gsk_transform_scale (place, (float) scale, (float) scale));
}

void
b32_machine_pane_show_toast (B32MachinePane *self, const char *text)
{
  g_return_if_fail (B32_IS_MACHINE_PANE (self));

  b32_toast_area_show (B32_TOAST_AREA (self->toasts), text);
}

static gboolean
b32_machine_pane_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (B32_MACHINE_PANE (widget)->console);
}

static void
b32_machine_pane_attach (B32Panel *panel)
{
  set_machine (B32_MACHINE_PANE (panel), b32_project_get_machine (b32_panel_get_project (panel)));
}

static void
b32_machine_pane_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_set_int (value, B32_MACHINE_PANE (object)->zoom);
}

static void
b32_machine_pane_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  B32_MACHINE_PANE (object)->zoom = g_value_get_int (value);
  gtk_widget_queue_allocate (GTK_WIDGET (object));
  g_object_notify_by_pspec (object, pspec);
}

static void
b32_machine_pane_class_init (B32MachinePaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->get_property = b32_machine_pane_get_property;
  G_OBJECT_CLASS (klass)->set_property = b32_machine_pane_set_property;
  widget_class->measure = b32_machine_pane_measure;
  widget_class->size_allocate = b32_machine_pane_size_allocate;
  widget_class->grab_focus = b32_machine_pane_grab_focus;
  B32_PANEL_CLASS (klass)->attach = b32_machine_pane_attach;
  B32_PANEL_CLASS (klass)->frame = b32_machine_pane_frame;

  g_object_class_install_property (
      G_OBJECT_CLASS (klass), PROP_ZOOM,
      g_param_spec_int ("zoom", NULL, NULL, 1, G_MAXINT, 100, B32_PARAM_READWRITE));

  g_type_ensure (B32_TYPE_REGISTERS);
  g_type_ensure (B32_TYPE_TOAST_AREA);
  g_type_ensure (B32_TYPE_TRANSPORT);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/machine-pane.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32MachinePane, toasts);
  gtk_widget_class_bind_template_child (widget_class, B32MachinePane, transport);
  gtk_widget_class_bind_template_child (widget_class, B32MachinePane, scroller);
  gtk_widget_class_bind_template_child (widget_class, B32MachinePane, registers);
}

static void
b32_machine_pane_init (B32MachinePane *self)
{
  gtk_widget_set_layout_manager (GTK_WIDGET (self), NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
  g_settings_bind (b32_settings (), "zoom", self, "zoom", G_SETTINGS_BIND_GET);
}
