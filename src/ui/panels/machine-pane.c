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
#include "ui/util/settings.h"
#include "ui/util/toast-area.h"

#define MIN_WIDTH 420
#define MIN_HEIGHT 330
#define SCALE_STEP 0.96

struct _B32MachinePane
{
  GtkWidget parent_instance;

  B32Debugger *debugger;
  B32Editor *editor;
  const B32Machine *machine;
  GtkWidget *console;
  GtkWidget *toasts; /* Holds the console. */
  GtkWidget *transport;
  GtkWidget *registers;
  GtkWidget *scroller;
  gboolean wanted_keys;
};

G_DEFINE_FINAL_TYPE (B32MachinePane, b32_machine_pane, GTK_TYPE_WIDGET)

static void
set_machine (B32MachinePane *self, const B32Machine *machine)
{
  if (gtk_widget_get_focus_child (GTK_WIDGET (self)) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (b32_editor_get_view (self->editor)));

  self->machine = machine;
  self->console = machine->console == B32_CONSOLE_SCREEN ? b32_screen_panel_new (self->debugger, 0)
                                                         : b32_terminal_new (self->debugger);
  b32_toast_area_set_content (B32_TOAST_AREA (self->toasts), self->console);
}

static gboolean
is_user_typing (B32MachinePane *self)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));

  return b32_editor_is_typing (self->editor) || GTK_IS_EDITABLE (focus);
}

static void
on_frame (B32MachinePane *self)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (self->debugger);
  gboolean wants_keys = snapshot->status == B32_STATUS_WAITING ||
                        (snapshot->status == B32_STATUS_RUNNING && snapshot->state->read_keyboard);

  if (snapshot->program->machine != self->machine)
    set_machine (self, snapshot->program->machine);

  /* Once each time the program comes to want keys: a user who then goes elsewhere may stay. */
  if (wants_keys && !self->wanted_keys && !is_user_typing (self))
    gtk_widget_grab_focus (self->console);
  self->wanted_keys = wants_keys;
}

static int
get_height (GtkWidget *widget, int width, gboolean is_minimum)
{
  int minimum;
  int natural;

  gtk_widget_measure (widget, GTK_ORIENTATION_HORIZONTAL, -1, &minimum, NULL, NULL, NULL);
  gtk_widget_measure (widget, GTK_ORIENTATION_VERTICAL, MAX (width, minimum), &minimum, &natural,
                      NULL, NULL);
  return is_minimum ? minimum : natural;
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
  double lowest = MIN (1, 100.0 / g_settings_get_int (b32_settings (), "zoom"));
  double scale;
  int min_width;

  gtk_widget_measure (self->registers, GTK_ORIENTATION_HORIZONTAL, -1, &min_width, NULL, NULL,
                      NULL);
  scale = MIN (1, (double) width / (min_width + 1));
  while (scale > lowest &&
         get_height (self->registers, (int) (width / scale), FALSE) * scale > height)
    scale *= SCALE_STEP;

  return MAX (scale, lowest);
}

/* A box will not do, since a scrolled window does not pass on how high its child is for a width. */
static void
b32_machine_pane_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  B32MachinePane *self = B32_MACHINE_PANE (widget);
  int transport = get_height (self->transport, width, FALSE);
  int min_console = get_height (self->toasts, width, TRUE);
  int room = MIN (height / 2, height - transport - min_console);
  double scale = fit_registers (self, width, room);
  int inner_width = (int) (width / scale);
  int inner_height =
      MAX (MIN (get_height (self->registers, inner_width, FALSE), (int) (room / scale)),
           get_height (self->scroller, inner_width, TRUE));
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
  b32_toast_area_show (B32_TOAST_AREA (self->toasts), text);
}

static gboolean
b32_machine_pane_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (B32_MACHINE_PANE (widget)->console);
}

static void
b32_machine_pane_dispose (GObject *object)
{
  B32MachinePane *self = B32_MACHINE_PANE (object);

  g_clear_pointer (&self->toasts, gtk_widget_unparent);
  g_clear_pointer (&self->transport, gtk_widget_unparent);
  g_clear_pointer (&self->scroller, gtk_widget_unparent);
  g_clear_object (&self->debugger);

  G_OBJECT_CLASS (b32_machine_pane_parent_class)->dispose (object);
}

static void
b32_machine_pane_class_init (B32MachinePaneClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = b32_machine_pane_dispose;
  GTK_WIDGET_CLASS (klass)->measure = b32_machine_pane_measure;
  GTK_WIDGET_CLASS (klass)->size_allocate = b32_machine_pane_size_allocate;
  GTK_WIDGET_CLASS (klass)->grab_focus = b32_machine_pane_grab_focus;
}

static void
b32_machine_pane_init (B32MachinePane *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "machine-pane");
  self->toasts = g_object_new (B32_TYPE_TOAST_AREA, NULL);
  gtk_widget_set_parent (self->toasts, GTK_WIDGET (self));
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
}

GtkWidget *
b32_machine_pane_new (B32Debugger *debugger, B32Editor *editor)
{
  B32MachinePane *self = g_object_new (B32_TYPE_MACHINE_PANE, NULL);

  self->debugger = g_object_ref (debugger);
  self->editor = editor;
  set_machine (self, b32_document_get_machine (b32_debugger_get_document (debugger)));
  self->transport = b32_transport_new (debugger);
  self->registers = b32_registers_new (debugger);
  self->scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->registers, NULL);
  gtk_widget_set_parent (self->transport, GTK_WIDGET (self));
  gtk_widget_set_parent (self->scroller, GTK_WIDGET (self));
  b32_debugger_follow (debugger, "frame", G_CALLBACK (on_frame), self);

  return GTK_WIDGET (self);
}
