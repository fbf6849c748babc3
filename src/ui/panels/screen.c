/* One 80×25 screen as a picture, with a cell cursor.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/screen.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/cp437.h"
#include "core/screen.h"
#include "render/screen-painter.h"
#include "ui/util/accessible.h"
#include "ui/util/input-method.h"
#include "ui/util/menu.h"
#include "ui/util/object.h"

/* Room around the picture for the ring that shows the focus. */
#define RING 3
#define MIN_WIDTH 240

struct _B32Screen
{
  GtkWidget parent_instance;

  B32Debugger *debugger;
  guint index;
  guint8 cells[B32_SCREEN_BYTES];

  B32ScreenPainter *painter;
  GtkIMContext *input_method;
  gboolean has_dead_key; /* The last key was a dead one, which waits for its letter. */

  int cursor;
  int pointed;
};

G_DEFINE_FINAL_TYPE (B32Screen, b32_screen, GTK_TYPE_WIDGET)

static guint cell_changed_signal;

/* The largest picture of the right shape that fits, in whole pixels. */
static GdkRectangle
get_picture_area (B32Screen *self)
{
  int scale = gtk_widget_get_scale_factor (GTK_WIDGET (self));
  int room_width = gtk_widget_get_width (GTK_WIDGET (self));
  int room_height = gtk_widget_get_height (GTK_WIDGET (self));
  int width = MIN (room_width - 2 * RING, (int) ((room_height - 2 * RING) * B32_SCREEN_ASPECT));
  int spare = width * scale % B32_SCREEN_COLUMNS / scale;
  int height;

  /* Cells of one width look best, and are worth a little room. */
  if (spare * 16 < width)
    width -= spare;
  width = MAX (width, B32_SCREEN_COLUMNS);
  height = (int) (width / B32_SCREEN_ASPECT);

  return (GdkRectangle){ (room_width - width) / 2, (room_height - height) / 2, width, height };
}

void
b32_screen_get_cell_area (B32Screen *self, int cell, GdkRectangle *area)
{
  GdkRectangle picture;
  int column = cell % B32_SCREEN_COLUMNS;
  int row = cell / B32_SCREEN_COLUMNS;
  int left;
  int top;

  g_return_if_fail (B32_IS_SCREEN (self));
  g_return_if_fail (area != NULL);

  picture = get_picture_area (self);
  left = column * picture.width / B32_SCREEN_COLUMNS;
  top = row * picture.height / B32_SCREEN_ROWS;
  *area = (GdkRectangle){ picture.x + left, picture.y + top,
                          (column + 1) * picture.width / B32_SCREEN_COLUMNS - left,
                          (row + 1) * picture.height / B32_SCREEN_ROWS - top };
}

static int
find_cell (B32Screen *self, double x, double y)
{
  GdkRectangle picture = get_picture_area (self);

  if (x < 0 || y < 0 || !gdk_rectangle_contains_point (&picture, (int) x, (int) y))
    return -1;

  return (int) ((y - picture.y) * B32_SCREEN_ROWS / picture.height) * B32_SCREEN_COLUMNS +
         (int) ((x - picture.x) * B32_SCREEN_COLUMNS / picture.width);
}

/* Not a texture: GTK 4.8's software renderer converts one pixel by pixel, at several times the cost
 * of painting it. */
static void
append_picture (B32Screen *self, GtkSnapshot *snapshot, const GdkRectangle *area)
{
  int scale = gtk_widget_get_scale_factor (GTK_WIDGET (self));
  cairo_t *cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT ((float) area->x, (float) area->y, (float) area->width,
                                     (float) area->height));

  cairo_translate (cr, area->x, area->y);
  cairo_scale (cr, 1.0 / scale, 1.0 / scale);
  cairo_set_source_surface (cr,
                            b32_screen_painter_paint (self->painter, self->cells,
                                                      area->width * scale, area->height * scale),
                            0, 0);
  cairo_paint (cr);
  cairo_destroy (cr);
}

static void
append_frame (GtkSnapshot *snapshot, const GdkRectangle *area, float width, float radius,
              const GdkRGBA *color)
{
  graphene_rect_t bounds = GRAPHENE_RECT_INIT ((float) area->x, (float) area->y,
                                               (float) area->width, (float) area->height);
  GskRoundedRect outline;

  graphene_rect_inset (&bounds, -width, -width);
  gsk_rounded_rect_init_from_rect (&outline, &bounds, radius);
  gtk_snapshot_append_border (snapshot, &outline, (const float[]){ width, width, width, width },
                              (const GdkRGBA[]){ *color, *color, *color, *color });
}

static void
b32_screen_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  B32Screen *self = B32_SCREEN (widget);
  GdkRectangle area = get_picture_area (self);
  GdkRGBA ring;

  append_picture (self, snapshot, &area);
  gtk_style_context_get_color (gtk_widget_get_style_context (widget), &ring);
  append_frame (snapshot, &area, gtk_widget_is_focus (widget) ? RING : 1, RING, &ring);

  /* White inside black shows on every colour. */
  if (self->cursor >= 0)
    {
      b32_screen_get_cell_area (self, self->cursor, &area);
      append_frame (snapshot, &area, 3, 0, &(GdkRGBA){ 0, 0, 0, 1 });
      append_frame (snapshot, &area, 2, 0, &(GdkRGBA){ 1, 1, 1, 1 });
    }
}

static void
b32_screen_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
  double divisor = orientation == GTK_ORIENTATION_HORIZONTAL ? 1 : B32_SCREEN_ASPECT;

  /* It expands into whatever room the others leave. */
  *minimum = *natural = (int) (MIN_WIDTH / divisor) + 2 * RING;
}

static void
b32_screen_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  b32_widget_present_menus (widget);
}

static void
set_cursor (B32Screen *self, int cell)
{
  if (cell == self->cursor)
    return;

  self->cursor = cell;
  self->pointed = -1;
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit (self, cell_changed_signal, 0);
}

static void
on_frame (B32Screen *self)
{
  const B32Snapshot *snapshot = b32_debugger_get_snapshot (self->debugger);
  const B32Machine *machine = snapshot->program->machine;
  const guint8 *cells;

  if (self->index >= machine->n_screens)
    return;

  cells = machine->get_screen (snapshot->state, self->index);
  if (memcmp (cells, self->cells, sizeof self->cells) == 0)
    return;

  memcpy (self->cells, cells, sizeof self->cells);
  gtk_widget_queue_draw (GTK_WIDGET (self));

  /* The cursor would be in the way of a game. */
  if (snapshot->status == B32_STATUS_RUNNING && snapshot->state->read_keyboard)
    set_cursor (self, -1);
}

static void
on_announce (B32Screen *self)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint row = 0; row < B32_SCREEN_ROWS; row++)
    {
      if (row > 0)
        g_string_append_c (text, '\n');
      b32_screen_append_row (text, self->cells, row);
    }

  b32_widget_set_accessible_description (self, text->str);
}

static void
on_motion (B32Screen *self, double x, double y)
{
  int cell = find_cell (self, x, y);

  if (cell == self->pointed)
    return;

  self->pointed = cell;
  g_signal_emit (self, cell_changed_signal, 0);
}

static void
on_leave (B32Screen *self)
{
  on_motion (self, -1, -1);
}

static void
on_pressed (B32Screen *self, int n_presses, double x, double y, GtkGesture *gesture)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  set_cursor (self, find_cell (self, x, y));
  if (b32_gesture_wants_menu (gesture))
    gtk_widget_activate_action (GTK_WIDGET (self), "screen.menu", NULL);
}

gboolean
b32_screen_is_taking_keys (B32Screen *self)
{
  const B32Snapshot *snapshot;

  g_return_val_if_fail (B32_IS_SCREEN (self), FALSE);

  snapshot = b32_debugger_get_snapshot (self->debugger);
  return snapshot != NULL &&
         (snapshot->status == B32_STATUS_RUNNING ||
          (snapshot->status == B32_STATUS_PAUSED && snapshot->state->read_keyboard));
}

static void
send_key (B32Screen *self, guint8 key)
{
  b32_debugger_send_input (self->debugger, &key, 1);
}

static void
on_commit (B32Screen *self, const char *text)
{
  guint8 key;

  for (; *text != '\0'; text = g_utf8_next_char (text))
    if (b32_cp437_from_unicode (g_utf8_get_char (text), &key))
      send_key (self, key);
}

static B32Key
keyval_to_key (guint keyval)
{
  static const guint keys[][3] = {
    { B32_KEY_ENTER, GDK_KEY_Return, GDK_KEY_KP_Enter },
    { B32_KEY_BACKSPACE, GDK_KEY_BackSpace, GDK_KEY_BackSpace },
    { B32_KEY_TAB, GDK_KEY_Tab, GDK_KEY_KP_Tab },
    { B32_KEY_ESCAPE, GDK_KEY_Escape, GDK_KEY_Escape },
    { B32_KEY_UP, GDK_KEY_Up, GDK_KEY_KP_Up },
    { B32_KEY_DOWN, GDK_KEY_Down, GDK_KEY_KP_Down },
    { B32_KEY_LEFT, GDK_KEY_Left, GDK_KEY_KP_Left },
    { B32_KEY_RIGHT, GDK_KEY_Right, GDK_KEY_KP_Right },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    if (keyval == keys[i][1] || keyval == keys[i][2])
      return keys[i][0];

  return 0;
}

static gboolean
move_cursor (B32Screen *self, B32Key key)
{
  int row = self->cursor / B32_SCREEN_COLUMNS + (key == B32_KEY_DOWN) - (key == B32_KEY_UP);
  int column = self->cursor % B32_SCREEN_COLUMNS + (key == B32_KEY_RIGHT) - (key == B32_KEY_LEFT);

  if (key == B32_KEY_TAB || key == B32_KEY_BACKSPACE)
    return GDK_EVENT_PROPAGATE;

  if (key == B32_KEY_ESCAPE)
    set_cursor (self, -1);
  else if (self->cursor < 0)
    set_cursor (self, 0);
  else if (key == B32_KEY_ENTER)
    gtk_widget_activate_action (GTK_WIDGET (self), "screen.who-wrote", NULL);
  else
    set_cursor (self, CLAMP (row, 0, B32_SCREEN_ROWS - 1) * B32_SCREEN_COLUMNS +
                          CLAMP (column, 0, B32_SCREEN_COLUMNS - 1));

  return GDK_EVENT_STOP;
}

static gboolean
on_key_pressed (B32Screen *self, guint keyval, guint keycode, GdkModifierType state)
{
  B32Key key = keyval_to_key (keyval);

  if (key == 0 || (state & GDK_ALT_MASK) != 0 || !gtk_widget_is_focus (GTK_WIDGET (self)))
    return GDK_EVENT_PROPAGATE;
  if ((state & GDK_CONTROL_MASK) != 0 || !b32_screen_is_taking_keys (self))
    return move_cursor (self, key);

  send_key (self, key);
  return GDK_EVENT_STOP;
}

/* Types a waiting dead key's own character, as Space would. */
static void
finish_dead_key (B32Screen *self, GdkEvent *event)
{
  g_autofree GdkKeymapKey *space = NULL;
  int n_keys;

  if (gdk_display_map_keyval (gdk_event_get_display (event), GDK_KEY_space, &space, &n_keys))
    gtk_im_context_filter_key (self->input_method, TRUE, gdk_event_get_surface (event),
                               gdk_event_get_device (event), gdk_event_get_time (event),
                               space->keycode, 0, space->group);
  gtk_im_context_reset (self->input_method);
}

/* Runs before the input method, which would swallow Enter, Tab and the arrows after a dead key. */
static gboolean
on_key_captured (B32Screen *self, guint keyval, guint keycode, GdkModifierType state,
                 GtkEventController *controller)
{
  GdkEvent *event = gtk_event_controller_get_current_event (controller);
  B32Key key = keyval_to_key (keyval);

  if (self->has_dead_key && key != 0 && key != B32_KEY_BACKSPACE && key != B32_KEY_ESCAPE)
    finish_dead_key (self, event);
  if (!gdk_key_event_is_modifier (event))
    self->has_dead_key = b32_keyval_is_dead (keyval);

  return GDK_EVENT_PROPAGATE;
}

static void
on_focus_changed (B32Screen *self)
{
  if (gtk_widget_has_focus (GTK_WIDGET (self)))
    gtk_im_context_focus_in (self->input_method);
  else
    gtk_im_context_focus_out (self->input_method);

  gtk_widget_queue_draw (GTK_WIDGET (self));
}

const guint8 *
b32_screen_get_cells (B32Screen *self)
{
  g_return_val_if_fail (B32_IS_SCREEN (self), NULL);

  return self->cells;
}

int
b32_screen_get_cursor (B32Screen *self)
{
  g_return_val_if_fail (B32_IS_SCREEN (self), -1);

  return self->cursor;
}

int
b32_screen_get_pointed_cell (B32Screen *self)
{
  g_return_val_if_fail (B32_IS_SCREEN (self), -1);

  return self->pointed;
}

static void
b32_screen_finalize (GObject *object)
{
  B32Screen *self = B32_SCREEN (object);

  g_object_unref (self->input_method);
  g_object_unref (self->debugger);
  b32_screen_painter_free (self->painter);

  G_OBJECT_CLASS (b32_screen_parent_class)->finalize (object);
}

static void
b32_screen_class_init (B32ScreenClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = b32_screen_finalize;
  widget_class->snapshot = b32_screen_snapshot;
  widget_class->measure = b32_screen_measure;
  widget_class->size_allocate = b32_screen_size_allocate;
  gtk_widget_class_set_css_name (widget_class, "screen");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);

  b32_widget_class_bind_menu_keys (widget_class, "screen.menu");
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_c, GDK_CONTROL_MASK, "screen.copy",
                                       NULL);

  cell_changed_signal = g_signal_new ("cell-changed", B32_TYPE_SCREEN, G_SIGNAL_RUN_LAST, 0, NULL,
                                      NULL, NULL, G_TYPE_NONE, 0);
}

static void
b32_screen_init (B32Screen *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *early_keys = gtk_event_controller_key_new ();
  GtkEventController *motion = gtk_event_controller_motion_new ();

  self->painter = b32_screen_painter_new ();
  self->cursor = self->pointed = -1;
  /* Dead keys work, and no input method's popup comes between a game and its keys. */
  self->input_method = gtk_im_context_simple_new ();

  gtk_widget_set_focusable (widget, TRUE);
  gtk_event_controller_key_set_im_context (GTK_EVENT_CONTROLLER_KEY (keys), self->input_method);
  gtk_widget_add_controller (widget, keys);
  gtk_event_controller_set_propagation_phase (early_keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (widget, early_keys);
  gtk_widget_add_controller (widget, motion);

  g_signal_connect_swapped (self->input_method, "commit", G_CALLBACK (on_commit), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect_swapped (early_keys, "key-pressed", G_CALLBACK (on_key_captured), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
  b32_widget_on_press (self, G_CALLBACK (on_pressed));
  g_signal_connect (self, "notify::has-focus", G_CALLBACK (on_focus_changed), NULL);
}

B32Screen *
b32_screen_new (B32Debugger *debugger, guint index)
{
  B32Screen *self = g_object_new (B32_TYPE_SCREEN, "vexpand", TRUE, "hexpand", TRUE, NULL);

  g_return_val_if_fail (B32_IS_DEBUGGER (debugger), NULL);

  self->debugger = g_object_ref (debugger);
  self->index = index;
  b32_widget_set_accessible_label (self, index == 0 ? _ ("Screen") : _ ("Second screen"));
  B32_CONNECT (debugger, "notify::snapshot", on_frame, self);
  B32_CONNECT (debugger, "announce", on_announce, self);
  if (b32_debugger_get_snapshot (debugger) != NULL)
    {
      on_frame (self);
      on_announce (self);
    }

  return self;
}
