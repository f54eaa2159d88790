# Rewrites a listing so that it reports the values that its author noted, and its END blocks run. No line moves.
module ReprintDriver::Notes
  Node = RubyVM::AbstractSyntaxTree::Node

  # Of each kind of node, the children that are statements, or the receiver of a call on a later line.
  PLACES = {
    BLOCK: 0.., SCOPE: 2..2, BEGIN: 0.., IF: 1.., UNLESS: 1.., WHILE: 1..1, UNTIL: 1..1, WHEN: 1..1, IN: 1..1,
    RESCUE: 0..0, RESBODY: 1..2, ENSURE: 0.., RETURN: 0..0, CALL: 0..0, QCALL: 0..0
  }
  NO_EXPRESSION = %i[BLOCK SCOPE RESBODY RETURN BREAK NEXT REDO RETRY ERRINFO]

  class << self
    # `notes` maps a line of the code to whether it is meant to raise. `offset` is added to the lines reported.
    def instrument(code, notes, offset)
      return code if notes.empty? || !(tree = parse(code))

      found = expressions(tree).group_by(&:last_lineno).slice(*notes.keys)
      chosen = found.map { |_, nodes| nodes.max_by(&:last_column) }
      all = wrap(code, chosen, notes, offset)
      return all if parse(all)

      wrap(code, chosen.select { |node| parse(wrap(code, [node], notes, offset)) }, notes, offset)
    end

    # Turns each `END { }` into `at_exit { }`. The VM never exits here, and the driver runs only those.
    def end_blocks_as_handlers(code)
      return code unless code.include?("END") && (tree = parse(code))

      lines = code.lines
      end_blocks(tree).reverse_each { lines[it.first_lineno - 1].bytesplice(it.first_column, "END".size, "at_exit") }
      lines.join
    end

    # The kind of the last statement.
    def last_type(code)
      last = parse(code)&.children&.last
      last = last.children.last while last.is_a?(Node) && last.type == :BLOCK
      last.type if last.is_a?(Node)
    end

    private

    def parse(code)
      verbose, $VERBOSE = $VERBOSE, nil
      RubyVM::AbstractSyntaxTree.parse(code)
    rescue SyntaxError, EncodingError, ArgumentError
      nil
    ensure
      $VERBOSE = verbose
    end

    def end_blocks(node)
      inner = node.children.grep(Node).flat_map { end_blocks(it) }
      node.type == :POSTEXE ? [node, *inner] : inner
    end

    # Outer ones come before those within them.
    def expressions(node)
      places = node.children[PLACES.fetch(node.type, 0...0)] || []
      own = places.grep(Node).reject { |child| NO_EXPRESSION.include?(child.type) }
      own.reject! { |child| child.last_lineno == node.last_lineno } if node.type.end_with?("CALL")
      own + node.children.grep(Node).flat_map { |child| expressions(child) }
    end

    def wrap(code, nodes, notes, offset)
      starts = code.lines.each_with_object([0]) { |line, sums| sums << sums.last + line.bytesize }
      edits = nodes.sort_by(&:last_lineno).flat_map do |node|
        line = node.last_lineno + offset
        opening, closing = "::ReprintDriver.after(::ReprintDriver.before(#{line}), (", "))"
        if notes[node.last_lineno]
          opening, closing = "begin; #{opening}", "#{closing}; rescue ::Exception; ::ReprintDriver.raised(#{line}, $!); end"
        end
        [[starts[node.first_lineno - 1] + node.first_column, opening], [starts[node.last_lineno - 1] + node.last_column, closing]]
      end
      edits.sort_by.with_index { |(at, _), index| [-at, index] }
           .each_with_object(code.b) { |(at, text), bytes| bytes.insert(at, text) }.force_encoding(code.encoding)
    end
  end
end
