/* The data memory as rows of cells, with a cursor.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/memory-view.h"

#include <glib/gi18n.h>

#include "core/cp437.h"
#include "ui/util/menu.h"

/* Places in a row, in characters. */
#define FIRST_CELL 7
#define BYTE_WIDTH 3
#define WORD_WIDTH 12
#define MARGIN 9

struct _B32MemoryView
{
  GtkWidget parent_instance;

  GtkAdjustment *adjustment;
  B32Snapshot *snapshot;
  B32Snapshot
      *earlier; /* The snapshot of the step shown before, to tell which cells have changed. */

  guint32 cursor;
  gboolean must_reveal_cursor;
  guint columns;
  double character_width;
  int row_height;
};

G_DEFINE_FINAL_TYPE (B32MemoryView, b32_memory_view, GTK_TYPE_WIDGET)

static guint cursor_moved_signal;

static const B32Machine *
get_machine (B32MemoryView *self)
{
  return self->snapshot->program->machine;
}

static gboolean
has_bytes (B32MemoryView *self)
{
  return get_machine (self)->cell_bits == 8;
}

static guint
get_characters_column (guint columns)
{
  return FIRST_CELL + columns * BYTE_WIDTH + 1;
}

static gboolean
is_fresh (B32MemoryView *self, guint32 address)
{
  const B32Machine *machine = get_machine (self);

  return self->earlier != NULL && machine->get_cell (self->earlier->state, address) !=
                                      machine->get_cell (self->snapshot->state, address);
}

static char *
format_row (B32MemoryView *self, guint32 first)
{
  const B32Machine *machine = get_machine (self);
  const B32State *state = self->snapshot->state;
  g_autofree char *address = b32_machine_format_address (machine, first);
  GString *text = g_string_new (NULL);

  g_string_printf (text, "%*s  ", FIRST_CELL - 2, address);
  if (!has_bytes (self))
    {
      const B32Symbol *symbol =
          b32_program_find_label (self->snapshot->program, B32_SYMBOL_DATA, first);

      g_string_append_printf (text, "%*" G_GINT64_FORMAT "  %s", WORD_WIDTH - 1,
                              machine->get_cell (state, first), symbol != NULL ? symbol->name : "");
      return g_string_free (text, FALSE);
    }

  for (guint i = 0; i < self->columns; i++)
    g_string_append_printf (text, "%02X ", (guint) machine->get_cell (state, first + i));
  g_string_append_c (text, ' ');
  for (guint i = 0; i < self->columns; i++)
    {
      guint8 byte = (guint8) machine->get_cell (state, first + i);

      if (byte > 0x7F && machine->console == B32_CONSOLE_SCREEN)
        g_string_append_unichar (text, b32_cp437_to_unicode (byte));
      else
        g_string_append_c (text, g_ascii_isprint (byte) ? (char) byte : '.');
    }

  return g_string_free (text, FALSE);
}

static graphene_rect_t
get_area (B32MemoryView *self, guint column, guint width)
{
  return GRAPHENE_RECT_INIT ((float) (int) (column * self->character_width) - 2, 0,
                             (float) (int) (width * self->character_width) + 4,
                             (float) self->row_height);
}

static graphene_rect_t
get_cell_area (B32MemoryView *self, guint32 address)
{
  return get_area (self, FIRST_CELL + address % self->columns * BYTE_WIDTH,
                   (has_bytes (self) ? BYTE_WIDTH : WORD_WIDTH) - 1);
}

/* A changed cell is underlined as well as tinted, and the cursor is a frame. */
static void
draw_marks (B32MemoryView *self, GtkSnapshot *snapshot, guint32 address, const GdkRGBA *ink)
{
  graphene_rect_t area = get_cell_area (self, address);
  GskRoundedRect outline;
  float width = gtk_widget_is_focus (GTK_WIDGET (self)) ? 2 : 1;

  if (is_fresh (self, address))
    {
      gtk_snapshot_append_color (snapshot, &(GdkRGBA){ 0.96F, 0.76F, 0.07F, 0.4F }, &area);
      gtk_snapshot_append_color (
          snapshot, ink,
          &GRAPHENE_RECT_INIT (area.origin.x, area.size.height - 2, area.size.width, 1));
    }

  if (address == self->cursor)
    gtk_snapshot_append_border (snapshot, gsk_rounded_rect_init_from_rect (&outline, &area, 3),
                                (const float[]){ width, width, width, width },
                                (const GdkRGBA[]){ *ink, *ink, *ink, *ink });
}

static void
b32_memory_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  B32MemoryView *self = B32_MEMORY_VIEW (widget);
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (widget, NULL);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  PangoAttribute *dim = pango_attr_foreground_alpha_new (G_MAXUINT16 / 3 * 2);
  guint32 first = (guint32) gtk_adjustment_get_value (self->adjustment) * self->columns;
  GdkRGBA ink;

  dim->end_index = FIRST_CELL;
  pango_attr_list_insert (attributes, dim);
  pango_layout_set_attributes (layout, attributes);
  gtk_style_context_get_color (gtk_widget_get_style_context (widget), &ink);
  gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (MARGIN, 0));

  for (int y = 0; self->snapshot != NULL && y < gtk_widget_get_height (widget) &&
                  first + self->columns <= get_machine (self)->data_size;
       y += self->row_height, first += self->columns)
    {
      g_autofree char *text = format_row (self, first);

      for (guint i = 0; i < self->columns; i++)
        draw_marks (self, snapshot, first + i, &ink);
      pango_layout_set_text (layout, text, -1);
      gtk_snapshot_append_layout (snapshot, layout, &ink);
      gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (0, (float) self->row_height));
    }
}

static void
lay_out (B32MemoryView *self, int width, int height)
{
  GtkWidget *widget = GTK_WIDGET (self);
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (widget, "0000000000");
  guint top = (guint) gtk_adjustment_get_value (self->adjustment) * self->columns;
  guint n_shown;
  guint n_rows;
  guint cursor_row;
  int ten_wide;

  if (self->snapshot == NULL || width == 0)
    return;

  pango_layout_get_pixel_size (layout, &ten_wide, &self->row_height);
  self->character_width = ten_wide / 10.0;
  self->columns = has_bytes (self) ? 32 : 1;
  while (self->columns > 4 &&
         (get_characters_column (self->columns) + self->columns) * self->character_width >
             width - MARGIN)
    self->columns /= 2;

  n_shown = (guint) MAX (1, height / self->row_height);
  n_rows = get_machine (self)->data_size / self->columns;
  top /= self->columns;
  cursor_row = self->cursor / self->columns;
  if (self->must_reveal_cursor && (cursor_row < top || cursor_row >= top + n_shown))
    top = cursor_row == top + n_shown ? top + 1 : cursor_row;
  self->must_reveal_cursor = FALSE;

  gtk_adjustment_configure (self->adjustment, top, 0, n_rows, 1, n_shown, n_shown);
}

static void
b32_memory_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  b32_widget_present_menus (widget);
  lay_out (B32_MEMORY_VIEW (widget), width, height);
}

void
b32_memory_view_set_cursor (B32MemoryView *self, gint64 address)
{
  g_return_if_fail (B32_IS_MEMORY_VIEW (self));

  if (self->snapshot == NULL)
    return;

  self->cursor = (guint32) CLAMP (address, 0, (gint64) get_machine (self)->data_size - 1);
  self->must_reveal_cursor = TRUE;
  lay_out (self, gtk_widget_get_width (GTK_WIDGET (self)),
           gtk_widget_get_height (GTK_WIDGET (self)));
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit (self, cursor_moved_signal, 0);
}

guint32
b32_memory_view_get_cursor (B32MemoryView *self)
{
  g_return_val_if_fail (B32_IS_MEMORY_VIEW (self), 0);

  return self->cursor;
}

void
b32_memory_view_show (B32MemoryView *self, B32Snapshot *snapshot)
{
  g_autoptr (B32Snapshot) old = NULL;
  const B32Program *program;

  g_return_if_fail (B32_IS_MEMORY_VIEW (self));
  g_return_if_fail (snapshot != NULL);

  old = self->snapshot;
  program = snapshot->program;
  self->snapshot = b32_snapshot_ref (snapshot);
  if (old == NULL || old->program != program || snapshot->state->steps == 0)
    g_clear_pointer (&self->earlier, b32_snapshot_unref);
  else if (old->state->steps != snapshot->state->steps)
    {
      g_clear_pointer (&self->earlier, b32_snapshot_unref);
      self->earlier = b32_snapshot_ref (old);
    }

  if (old == NULL || old->program->machine != program->machine)
    b32_memory_view_set_cursor (self, program->machine->code_in_data ? program->origin : 0);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
show_menu (GtkWidget *widget, const char *action, GVariant *parameter)
{
  B32MemoryView *self = B32_MEMORY_VIEW (widget);
  g_autoptr (GMenu) menu = g_menu_new ();
  graphene_rect_t area;
  int row;

  if (self->snapshot == NULL)
    return;

  area = get_cell_area (self, self->cursor);
  row = (int) (self->cursor / self->columns) - (int) gtk_adjustment_get_value (self->adjustment);
  g_menu_append (menu, _ ("_Who Wrote This?"), "memory.who-wrote");
  g_menu_append (menu, _ ("Watch for W_rites"), "memory.watch");
  g_menu_append (menu, _ ("_Change…"), "memory.edit");
  b32_widget_show_menu (
      self, G_MENU_MODEL (menu),
      &(GdkRectangle){ MARGIN + (int) area.origin.x,
                       CLAMP (row * self->row_height, 0, gtk_widget_get_height (widget) - 1),
                       (int) area.size.width, self->row_height });
}

static void
on_pressed (B32MemoryView *self, int n_presses, double x, double y, GtkGesture *gesture)
{
  int place = (int) ((x - MARGIN) / self->character_width);
  int characters = (int) get_characters_column (self->columns);
  int column = place >= characters ? place - characters : (place - FIRST_CELL) / BYTE_WIDTH;
  gint64 row = (gint64) gtk_adjustment_get_value (self->adjustment) + (int) y / self->row_height;

  gtk_widget_grab_focus (GTK_WIDGET (self));
  b32_memory_view_set_cursor (self,
                              row * self->columns + CLAMP (column, 0, (int) self->columns - 1));

  if (b32_gesture_wants_menu (gesture))
    show_menu (GTK_WIDGET (self), NULL, NULL);
  else if (n_presses == 2)
    gtk_widget_activate_action (GTK_WIDGET (self), "memory.edit", NULL);
}

static gboolean
on_scroll (B32MemoryView *self, double dx, double dy)
{
  gtk_adjustment_set_value (self->adjustment, gtk_adjustment_get_value (self->adjustment) + 2 * dy);
  return GDK_EVENT_STOP;
}

static void
move_cursor (GtkWidget *widget, const char *action, GVariant *parameter)
{
  B32MemoryView *self = B32_MEMORY_VIEW (widget);
  gint64 page = (gint64) gtk_adjustment_get_page_size (self->adjustment);
  int cells;
  int rows;
  int pages;

  g_variant_get (parameter, "(iii)", &cells, &rows, &pages);
  b32_memory_view_set_cursor (self, (pages * page + rows) * self->columns + cells + self->cursor);
}

static void
b32_memory_view_finalize (GObject *object)
{
  B32MemoryView *self = B32_MEMORY_VIEW (object);

  g_clear_pointer (&self->snapshot, b32_snapshot_unref);
  g_clear_pointer (&self->earlier, b32_snapshot_unref);
  g_object_unref (self->adjustment);

  G_OBJECT_CLASS (b32_memory_view_parent_class)->finalize (object);
}

static void
b32_memory_view_class_init (B32MemoryViewClass *klass)
{
  static const int moves[][4] = {
    { GDK_KEY_Left, -1, 0, 0 },       { GDK_KEY_Right, 1, 0, 0 },
    { GDK_KEY_Up, 0, -1, 0 },         { GDK_KEY_Down, 0, 1, 0 },
    { GDK_KEY_Page_Up, 0, 0, -1 },    { GDK_KEY_Page_Down, 0, 0, 1 },
    { GDK_KEY_Home, G_MININT, 0, 0 }, { GDK_KEY_End, G_MAXINT, 0, 0 },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = b32_memory_view_finalize;
  widget_class->snapshot = b32_memory_view_snapshot;
  widget_class->size_allocate = b32_memory_view_size_allocate;
  gtk_widget_class_set_css_name (widget_class, "memory");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GRID);

  gtk_widget_class_install_action (widget_class, "view.move", "(iii)", move_cursor);
  gtk_widget_class_install_action (widget_class, "view.menu", NULL, show_menu);
  for (gsize i = 0; i < G_N_ELEMENTS (moves); i++)
    gtk_widget_class_add_binding_action (widget_class, (guint) moves[i][0], 0, "view.move", "(iii)",
                                         moves[i][1], moves[i][2], moves[i][3]);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Return, 0, "memory.edit", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Return, GDK_CONTROL_MASK,
                                       "memory.who-wrote", NULL);
  b32_widget_class_bind_menu_keys (widget_class, "view.menu");

  cursor_moved_signal = g_signal_new ("cursor-moved", B32_TYPE_MEMORY_VIEW, G_SIGNAL_RUN_LAST, 0,
                                      NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
b32_memory_view_init (B32MemoryView *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkEventController *scroll =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);

  self->columns = 1;
  self->character_width = self->row_height = 1;

  gtk_widget_set_focusable (widget, TRUE);
  gtk_widget_set_overflow (widget, GTK_OVERFLOW_HIDDEN);
  gtk_widget_add_controller (widget, scroll);
  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (on_scroll), self);
  b32_widget_on_press (self, G_CALLBACK (on_pressed));
  g_signal_connect (self, "notify::has-focus", G_CALLBACK (gtk_widget_queue_draw), NULL);
}

B32MemoryView *
b32_memory_view_new (GtkAdjustment *adjustment)
{
  B32MemoryView *self = g_object_new (B32_TYPE_MEMORY_VIEW, "hexpand", TRUE, "vexpand", TRUE, NULL);

  g_return_val_if_fail (GTK_IS_ADJUSTMENT (adjustment), NULL);

  self->adjustment = g_object_ref (adjustment);
  g_signal_connect_object (adjustment, "value-changed", G_CALLBACK (gtk_widget_queue_draw), self,
                           G_CONNECT_SWAPPED);

  return self;
}
