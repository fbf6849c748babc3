/* The panels under the editor.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/drawer.h"

#include "render/screen-painter.h"
#include "ui/panels/breakpoints-panel.h"
#include "ui/panels/memory-panel.h"
#include "ui/panels/reference-panel.h"
#include "ui/panels/screen-panel.h"
#include "ui/panels/stack-panel.h"
#include "ui/panels/symbols-panel.h"
#include "ui/util/object.h"
#include "ui/util/widgets.h"

#define SECOND_SCREEN "screen"
#define CAPTION_HEIGHT 36

struct _B32Drawer
{
  B32Panel parent_instance;

  GtkStack *stack;
  GSimpleAction *action;
  int placed_at;
  /* The second screen opens by itself once for each program, so that it can be shut. */
  B32Program *program_with_screen;
  gboolean has_second_screen;
};

G_DEFINE_FINAL_TYPE (B32Drawer, b32_drawer, B32_TYPE_PANEL)

enum
{
  PROP_HAS_SECOND_SCREEN = 1
};

/* NULL if @name is not a panel's. */
static GtkWidget *
create_panel (B32Drawer *self, const char *name)
{
  const struct
  {
    const char *name;
    GType (*get_type) (void);
  } panels[] = {
    { "reference", b32_reference_panel_get_type },
    { "memory", b32_memory_panel_get_type },
    { "stack", b32_stack_panel_get_type },
    { "symbols", b32_symbols_panel_get_type },
    { "breakpoints", b32_breakpoints_panel_get_type },
  };
  B32Debugger *debugger = b32_panel_get_debugger (self);

  for (gsize i = 0; i < G_N_ELEMENTS (panels); i++)
    if (g_str_equal (name, panels[i].name))
      return g_object_new (panels[i].get_type (), "editor", b32_panel_get_editor (self), "debugger",
                           debugger, NULL);

  return g_str_equal (name, SECOND_SCREEN) ? b32_screen_panel_new (debugger, 1) : NULL;
}

static GtkWidget *
get_panel (B32Drawer *self, const char *name)
{
  GtkWidget *panel = gtk_stack_get_child_by_name (self->stack, name);

  if (panel == NULL && (panel = create_panel (self, name)) != NULL)
    gtk_stack_add_named (self->stack, panel, name);
  return panel;
}

static gboolean
is_open (B32Drawer *self, const char *name)
{
  g_autoptr (GVariant) state = g_action_get_state (G_ACTION (self->action));

  return g_str_equal (g_variant_get_string (state, NULL), name);
}

/* Any name that is not a panel's shuts the drawer. */
static GtkWidget *
open_panel (B32Drawer *self, const char *name)
{
  GtkWidget *panel = get_panel (self, name);

  if (gtk_widget_get_focus_child (GTK_WIDGET (self)) != NULL && !is_open (self, name))
    gtk_widget_grab_focus (GTK_WIDGET (b32_editor_get_view (b32_panel_get_editor (self))));
  if (panel != NULL)
    gtk_stack_set_visible_child (self->stack, panel);
  gtk_widget_set_visible (GTK_WIDGET (self), panel != NULL);
  g_simple_action_set_state (self->action, g_variant_new_string (panel != NULL ? name : ""));

  return panel;
}

static void
on_activate (B32Drawer *self, GVariant *parameter)
{
  const char *name = g_variant_get_string (parameter, NULL);
  GtkWidget *panel;

  if (g_str_equal (name, SECOND_SCREEN) && !self->has_second_screen)
    return;

  /* The reference and the memory begin with an entry. A running program may be using the keys. */
  panel = open_panel (self, is_open (self, name) ? "" : name);
  if ((B32_IS_REFERENCE_PANEL (panel) || B32_IS_MEMORY_PANEL (panel)) &&
      !b32_debugger_is_active (b32_panel_get_debugger (self)))
    gtk_widget_grab_focus (panel);
}

/* As high as the screen can use at this width, but leaving a third to the editor. */
static void
make_room_for_screen (B32Drawer *self)
{
  GtkWidget *paned = gtk_widget_get_parent (GTK_WIDGET (self));
  int height = gtk_widget_get_height (paned);
  int wanted = (int) (gtk_widget_get_width (paned) / B32_SCREEN_ASPECT) + CAPTION_HEIGHT;

  self->placed_at = MAX (height - wanted, height / 3);
  if (height > 0)
    gtk_paned_set_position (GTK_PANED (paned), self->placed_at);
}

static void
b32_drawer_frame (B32Panel *panel)
{
  B32Drawer *self = B32_DRAWER (panel);
  B32Snapshot *snapshot = b32_panel_get_snapshot (self);

  if (snapshot->state->n_screens > 1 && snapshot->program != self->program_with_screen)
    {
      g_clear_pointer (&self->program_with_screen, b32_program_unref);
      self->program_with_screen = b32_program_ref (snapshot->program);
      open_panel (self, SECOND_SCREEN);
      make_room_for_screen (self);
    }
  else if (snapshot->program != self->program_with_screen && is_open (self, SECOND_SCREEN))
    open_panel (self, "");

  if (self->has_second_screen != (snapshot->program == self->program_with_screen))
    {
      self->has_second_screen = !self->has_second_screen;
      g_object_notify (G_OBJECT (self), "has-second-screen");
    }
}

void
b32_drawer_show_memory (B32Drawer *self, guint32 address)
{
  g_return_if_fail (B32_IS_DRAWER (self));

  b32_memory_panel_go_to (B32_MEMORY_PANEL (open_panel (self, "memory")), address);
}

gboolean
b32_drawer_has_placed_itself (B32Drawer *self)
{
  g_return_val_if_fail (B32_IS_DRAWER (self), FALSE);

  return self->placed_at ==
         gtk_paned_get_position (GTK_PANED (gtk_widget_get_parent (GTK_WIDGET (self))));
}

GAction *
b32_drawer_get_action (B32Drawer *self)
{
  g_return_val_if_fail (B32_IS_DRAWER (self), NULL);

  return G_ACTION (self->action);
}

static void
b32_drawer_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_set_boolean (value, B32_DRAWER (object)->has_second_screen);
}

static void
b32_drawer_finalize (GObject *object)
{
  g_clear_pointer (&B32_DRAWER (object)->program_with_screen, b32_program_unref);
  g_object_unref (B32_DRAWER (object)->action);

  G_OBJECT_CLASS (b32_drawer_parent_class)->finalize (object);
}

static void
b32_drawer_class_init (B32DrawerClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->get_property = b32_drawer_get_property;
  G_OBJECT_CLASS (klass)->finalize = b32_drawer_finalize;
  B32_PANEL_CLASS (klass)->frame = b32_drawer_frame;

  g_object_class_install_property (
      G_OBJECT_CLASS (klass), PROP_HAS_SECOND_SCREEN,
      g_param_spec_boolean ("has-second-screen", NULL, NULL, FALSE, B32_PARAM_READABLE));

  gtk_widget_class_set_template_from_resource (widget_class,
                                               B32_RESOURCE ("src/ui/panels/drawer.ui"));
  gtk_widget_class_bind_template_child (widget_class, B32Drawer, stack);
}

static void
b32_drawer_init (B32Drawer *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->action =
      g_simple_action_new_stateful ("panel", G_VARIANT_TYPE_STRING, g_variant_new_string (""));
  B32_CONNECT (self->action, "activate", on_activate, self);
}
