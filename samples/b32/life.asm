; Conway's Game of Life. Any key starts a new world.
;
; A cell with three live neighbours lives. One with two stays
; as it is. All the others die.
;
; The world is 80 by 50, a byte for each cell: 1 is alive.
; Round it lies a margin of dead cells, so that the edges
; need no special care.

Screen  EQU $A000
Key     EQU $FFFF
Width   EQU 81          ; a row and its margin
Size    EQU 50*Width

Start:  LDX #World      ; bring one cell in four to life
Seed:   LDB #80
Sow:    LDA #4
        RND A           ; 0, 1, 2 or 3
        INCA
        RSFT A
        RSFT A          ; 0, 0, 0 or 1
        STA ,X+
        DECB
        CMPB #0
        JNE Sow
        INCX            ; step over the margin
        CMPX #World+Size
        JLT Seed

Again:  CALL Draw
        SLEEP #80
        CALL Breed
        LDA Key
        CMPA #0
        JEQ Again
        JMP Start

; Shows two rows of cells in each row of characters.
Draw:   LDX #World
        LDY #Screen
Rows:   LDB #80
Pair:   PUSH B
        LDA Width,X     ; the lower cell counts 2,
        LSFT A
        LDB ,X+         ; and the upper cell 1
        ADDA B
        PUSH X
        LDX #Shapes
        LDB A,X         ; look the character up
        POP X
        LDA #$0A        ; green
        STD ,Y++
        POP B
        DECB
        CMPB #0
        JNE Pair
        ADDX #Width+1
        CMPX #World+Size
        JLT Rows
        RET

; Works out the next generation in Spare, then copies it.
Breed:  LDX #World
Row:    LDY #80
Cell:   LDA -Width-1,X  ; add up the eight neighbours
        LDB -Width,X
        ADDA B
        LDB -Width+1,X
        ADDA B
        LDB -1,X
        ADDA B
        LDB 1,X
        ADDA B
        LDB Width-1,X
        ADDA B
        LDB Width,X
        ADDA B
        LDB Width+1,X
        ADDA B

        LDB ,X          ; two: it stays as it is
        CMPA #2
        JEQ Keep
        LDB #1          ; three: it lives
        CMPA #3
        JEQ Keep
        LDB #0
Keep:   STB Spare-World,X
        INCX
        DECY
        CMPY #0
        JNE Cell
        INCX
        CMPX #World+Size
        JLT Row

        LDX #World
Copy:   LDD Spare-World,X
        STD ,X++
        CMPX #World+Size
        JLT Copy
        RET

Shapes: STR " ▀▄█"
Above:  RMB Width+1
World:  RMB Size
Below:  RMB Width
Spare:  RMB Size
        END Start
