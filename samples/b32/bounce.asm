; An animation: a ball that bounces for ever, leaving a trail.
;
; Every animation is the same loop: draw, wait, rub out, move.
; Press Shift+F5 to stop it.

Screen  EQU $A000

Start:  LDB Row         ; find the ball's cell:
        LDA #0          ; D is now the row,
        LDX #160
        MUL16 X,D       ; a row is 160 bytes,
        LDB Column
        ADDX D          ; and a column is 2
        ADDX D
        ADDX #Screen

        LDA #'☻'        ; draw
        STA ,X
        LDA #$0F
        STA 1,X
        SLEEP #30       ; wait; try 5, or 200
        LDA #'∙'        ; rub out, leaving a dot
        STA ,X
        LDA Colour
        STA 1,X

        LDX #Row        ; move down or up,
        LDB #24
        CALL Move
        LDX #Column     ; and right or left
        LDB #79
        CALL Move
        JMP Start

; Moves the position at X by the speed after it, and turns
; round at 0 and at B.
Move:   PUSH B
        LDA ,X
        LDB 1,X
        ADDA B
        STA ,X
        POP B
        CMPA B
        JEQ Turn
        CMPA #0
        JEQ Turn
        RET

Turn:   LDA 1,X
        NEG A           ; 1 becomes -1, and -1 becomes 1
        STA 1,X
        LDA #6          ; a new colour, from 9 to 14
        RND A
        ADDA #9
        STA Colour
        RET

Row:    CHR 3, 1        ; a position, then a speed
Column: CHR 10, 1
Colour: CHR $0B
        END Start
