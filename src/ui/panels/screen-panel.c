/* A screen with the line under it that describes a cell, and its menu.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/screen-panel.h"

#include <glib/gi18n.h>

#include "core/cp437.h"
#include "core/screen.h"
#include "render/screen-painter.h"
#include "ui/panels/screen.h"
#include "ui/util/accessible.h"
#include "ui/util/dialog.h"
#include "ui/util/file-chooser.h"
#include "ui/util/file-tasks.h"
#include "ui/util/menu.h"
#include "ui/util/object.h"
#include "ui/util/widgets.h"

struct _B32ScreenPanel
{
  B32Panel parent_instance;

  guint index;
  B32Screen *screen;

  GtkStack *stack;
  GtkWidget *text_card;
  GtkTextView *text_view;
  GtkLabel *caption;
  GtkWidget *who_wrote;
  GtkMenuButton *menu_button;
  GMenuModel *screen_menu;
};

G_DEFINE_FINAL_TYPE (B32ScreenPanel, b32_screen_panel, B32_TYPE_PANEL)

static const B32Machine *
get_machine (B32ScreenPanel *self)
{
  return b32_panel_get_snapshot (self)->program->machine;
}

static guint32
get_address (B32ScreenPanel *self, int cell)
{
  return get_machine (self)->screen_addresses[self->index] + 2 * (guint32) cell;
}

static char *
describe_cell (B32ScreenPanel *self, int cell)
{
  const guint8 *bytes = b32_screen_get_cells (self->screen) + (ptrdiff_t) 2 * cell;
  const B32Machine *machine = get_machine (self);
  g_autofree char *address = b32_machine_format_address (machine, get_address (self, cell));
  g_autofree char *code = b32_machine_format_value (machine, bytes[0], 8);
  g_autofree char *attribute = b32_machine_format_value (machine, bytes[1], 8);
  char character[8] = "";

  g_unichar_to_utf8 (b32_cp437_to_unicode (bytes[0]), character);
  return g_strdup_printf (
      /* Translators: for example "$A000 · row 0, column 0 · $48 'H' · $1F white on blue". */
      _ ("%s · row %d, column %d · %s '%s' · %s %s on %s"), address, cell / B32_SCREEN_COLUMNS,
      cell % B32_SCREEN_COLUMNS, code, character, attribute,
      b32_screen_color_name (B32_ATTRIBUTE_FOREGROUND (bytes[1])),
      b32_screen_color_name (B32_ATTRIBUTE_BACKGROUND (bytes[1])));
}

static void
update_caption (B32ScreenPanel *self)
{
  const B32Snapshot *snapshot = b32_panel_get_snapshot (self);
  int cursor = b32_screen_get_cursor (self->screen);
  int pointed = b32_screen_get_pointed_cell (self->screen);
  gboolean has_focus = gtk_widget_is_focus (GTK_WIDGET (self->screen));
  g_autofree char *text = NULL;

  if (snapshot == NULL || self->index >= get_machine (self)->n_screens)
    return;

  if (pointed >= 0 || cursor >= 0)
    text = describe_cell (self, pointed >= 0 ? pointed : cursor);
  else if (b32_screen_is_taking_keys (self->screen) && has_focus)
    text = g_strdup (_ ("Keys go to the program. Ctrl+Tab leaves the screen."));
  else if (b32_screen_is_taking_keys (self->screen) && snapshot->state->read_keyboard)
    text = g_strdup (_ ("Click the screen to type into the program"));
  else if (snapshot->state->steps > 0 && !b32_debugger_is_active (b32_panel_get_debugger (self)))
    text = g_strdup (has_focus ? _ ("Choose a cell with the arrow keys to ask who wrote it")
                               : _ ("Click a cell to ask who wrote it"));

  b32_label_update (self->caption, text != NULL ? text : "");
  gtk_widget_set_visible (self->who_wrote, cursor >= 0);
}

static gboolean
is_shown_as_text (B32ScreenPanel *self)
{
  return gtk_stack_get_visible_child (self->stack) == self->text_card;
}

static void
update_text (B32ScreenPanel *self)
{
  GtkTextBuffer *buffer;
  g_autofree char *old = NULL;
  g_autofree char *text = NULL;

  if (!is_shown_as_text (self))
    return;

  buffer = gtk_text_view_get_buffer (self->text_view);
  text = b32_screen_to_text (b32_screen_get_cells (self->screen));
  g_object_get (buffer, "text", &old, NULL);
  if (!g_str_equal (old, text))
    gtk_text_buffer_set_text (buffer, text, -1);
}

static void
b32_screen_panel_update (B32Panel *panel)
{
  update_caption (B32_SCREEN_PANEL (panel));
  update_text (B32_SCREEN_PANEL (panel));
}

static void
change_as_text (GSimpleAction *action, GVariant *state, gpointer user_data)
{
  B32ScreenPanel *self = user_data;

  g_simple_action_set_state (action, state);
  gtk_stack_set_visible_child (
      self->stack, g_variant_get_boolean (state) ? self->text_card : GTK_WIDGET (self->screen));
  update_text (self);
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
activate_copy (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32ScreenPanel *self = user_data;
  g_autofree char *text = b32_screen_to_text (b32_screen_get_cells (self->screen));

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
  b32_widget_show_toast (self, _ ("The screen was copied as text"));
}

static void
on_picture_written (GObject *file, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GtkWindow) window = user_data;
  g_autoptr (GError) error = NULL;

  if (!b32_file_write_finish (G_FILE (file), result, &error))
    b32_show_error (window, _ ("Could Not Save the Picture"), error->message);
}

static void
on_picture_file_chosen (GObject *window, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GBytes) picture = user_data;
  g_autoptr (GFile) file = b32_choose_file_finish (result);

  if (file != NULL)
    b32_file_write_async (file, picture, on_picture_written, g_object_ref (window));
}

/* The picture is taken first, since the program may run on while a name is chosen. */
static void
activate_save (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32ScreenPanel *self = user_data;
  const guint8 *cells = b32_screen_get_cells (self->screen);

  b32_choose_file_to_save_async (
      GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))), _ ("Save the Screen"), NULL,
      /* Translators: a file name. */
      _ ("screen.png"), ".png", on_picture_file_chosen, b32_screens_to_png (&cells, 1));
}

static void
activate_who_wrote (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32ScreenPanel *self = user_data;
  int cursor = b32_screen_get_cursor (self->screen);

  if (cursor >= 0)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.who-wrote", "(uu)",
                                get_address (self, cursor), 2);
}

static void
activate_menu (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  B32ScreenPanel *self = user_data;
  g_autoptr (GMenu) menu = g_menu_new ();
  int cursor = b32_screen_get_cursor (self->screen);
  GdkRectangle area;

  if (cursor >= 0)
    {
      guint32 address = get_address (self, cursor);

      b32_menu_append (menu, _ ("_Who Wrote This Character?"), "win.who-wrote",
                       g_variant_new ("(uu)", address, 1));
      b32_menu_append (menu, _ ("Who Wrote This C_olour?"), "win.who-wrote",
                       g_variant_new ("(uu)", address + 1, 1));
      b32_menu_append (menu, _ ("Watch for W_rites"), "win.watch",
                       g_variant_new ("(uu)", address, 2));
      b32_menu_append (menu, _ ("Show in _Memory"), "win.show-memory",
                       g_variant_new_uint32 (address));
    }

  g_menu_append_section (menu, NULL, self->screen_menu);
  b32_screen_get_cell_area (self->screen, MAX (cursor, 0), &area);
  b32_widget_show_menu (self->screen, G_MENU_MODEL (menu), &area);
}

static gboolean
b32_screen_panel_grab_focus (GtkWidget *widget)
{
  B32ScreenPanel *self = B32_SCREEN_PANEL (widget);

  return gtk_widget_grab_focus (is_shown_as_text (self) ? GTK_WIDGET (self->text_view)
                                                        : GTK_WIDGET (self->screen));
}

static void
b32_screen_panel_attach (B32Panel *panel)
{
  B32ScreenPanel *self = B32_SCREEN_PANEL (panel);

  self->screen = b32_screen_new (b32_panel_get_debugger (self), self->index);
  gtk_stack_add_child (self->stack, GTK_WIDGET (self->screen));
  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->screen));
  B32_CONNECT (self->screen, "cell-changed", update_caption, self);
  B32_CONNECT (self->screen, "notify::has-focus", update_caption, self);
}

static void
b32_screen_panel_dispose (GObject *object)
{
  B32ScreenPanel *self = B32_SCREEN_PANEL (object);

  if (self->screen != NULL)
    g_signal_handlers_disconnect_by_data (g_steal_pointer (&self->screen), self);

  G_OBJECT_CLASS (b32_screen_panel_parent_class)->dispose (object);
}

static void
b32_screen_panel_class_init (B32ScreenPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = b32_screen_panel_dispose;
  widget_class->grab_focus = b32_screen_panel_grab_focus;
  B32_PANEL_CLASS (klass)->attach = b32_screen_panel_attach;
  B32_PANEL_CLASS (klass)->update = b32_screen_panel_update;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/screen-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32ScreenPanel, stack);
  gtk_widget_class_bind_template_child (widget_class, B32ScreenPanel, text_card);
  gtk_widget_class_bind_template_child (widget_class, B32ScreenPanel, text_view);
  gtk_widget_class_bind_template_child (widget_class, B32ScreenPanel, caption);
  gtk_widget_class_bind_template_child (widget_class, B32ScreenPanel, who_wrote);
  gtk_widget_class_bind_template_child (widget_class, B32ScreenPanel, menu_button);
  gtk_widget_class_bind_template_child (widget_class, B32ScreenPanel, screen_menu);
}

static void
b32_screen_panel_init (B32ScreenPanel *self)
{
  static const GActionEntry entries[] = {
    { "as-text", NULL, NULL, "false", change_as_text },
    { "copy", activate_copy },
    { "save", activate_save },
    { "who-wrote", activate_who_wrote },
    { "menu", activate_menu },
  };

  b32_widget_add_actions (self, "screen", entries, G_N_ELEMENTS (entries));
  gtk_widget_init_template (GTK_WIDGET (self));
  b32_text_view_prepare (self->text_view);
  b32_menu_button_set_model (self->menu_button, self->screen_menu);
  b32_menu_button_set_accessible_label (self->menu_button, _ ("Screen Menu"));
}

GtkWidget *
b32_screen_panel_new (B32Debugger *debugger, guint index)
{
  B32ScreenPanel *self;

  g_return_val_if_fail (B32_IS_DEBUGGER (debugger), NULL);
  g_return_val_if_fail (index < B32_MAX_SCREENS, NULL);

  self = g_object_new (B32_TYPE_SCREEN_PANEL, NULL);
  self->index = index;
  g_object_set (self, "debugger", debugger, NULL);
  return GTK_WIDGET (self);
}
