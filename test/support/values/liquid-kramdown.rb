# Prints the HTML of each named file as one JSON string a line: Liquid, and then Jekyll's own kramdown converter.
require 'jekyll'
require 'json'

converter = Jekyll::Converters::Markdown.new(Jekyll.configuration('quiet' => true, 'skip_config_files' => true, 'disable_disk_cache' => true))
ARGV.each do |path|
  puts converter.convert(Liquid::Template.parse(File.read(path, encoding: 'utf-8')).render).to_json
rescue Liquid::Error => e
  puts "The page does not build: #{e.message}".to_json
end
