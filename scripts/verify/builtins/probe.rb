# Lists Ruby's built-in names, and what each library that works in the sandbox adds to them.
classes = ObjectSpace.each_object(Module).reject { |mod| mod.inspect.include?("ReprintDriver") }
names = ->(list) { list.map(&:to_s).uniq.sort.join(" ") }
found = {
  constants: names[Object.constants - %i[ReprintDriver JS]],
  functions: names[methods + private_methods],
  macros: names[Class.instance_methods + Class.private_instance_methods + %i[module_function refine]],
  methods: names[classes.flat_map { |mod| mod.instance_methods(false) + mod.singleton_methods(false) } << :initialize],
}
require "json"
puts JSON.generate(found)
